import threading

import numpy as np
import pytest
from conftest import ROOT, rates

import hushlink

STUDY = {
    "trials": 12,
    "channels": {"model": "rayleigh", "links": 3, "crossGain": "-20 dB", "eavesdropperGain": 0.1},
    "network": {"noise": "1 mW", "maxPower": 0.02},
    "objective": "sum-secrecy",
}


def test_a_function_is_judged_beside_the_solver(tmp_path):
    threads, steps = set(), []

    def half(network):
        threads.add(threading.current_thread())
        return network.max_power / 2

    done = hushlink.study(
        STUDY, tmp_path, methods={"NA": half}, progress=lambda *s: steps.append(s)
    )
    assert threads == {threading.current_thread()} and steps[-1] == (12, 12)
    assert done.summary["method"].tolist() == ["newton", "NA"] and done.report.exists()
    assert list(done.trials) == (tmp_path / "trials.csv").read_text().splitlines()[0].split(",")
    assert "NA" in repr(done) and "<table" in done._repr_html_()

    drawn = hushlink.generate(STUDY)
    values = done.trials.pivot(index="trial", columns="method", values="value")
    rate, leak = rates(drawn.gains, drawn.eavesdroppers[0].gains, np.full((12, 3), 0.01), 1e-3)
    np.testing.assert_allclose(values["NA"], np.maximum(rate - leak, 0).sum(axis=1))
    best = hushlink.solve(drawn, objective="sum-secrecy")
    np.testing.assert_array_equal(values["newton"], best.value)


def test_failures_are_counted_and_the_study_goes_on(tmp_path):
    methods = {
        "Raises": lambda network: 1 / 0,
        "Nothing": lambda network: None,
        "Short": lambda network: [0.01, 0.01],
        "Loud": lambda network: 2 * network.max_power,
        "Nested": lambda network: hushlink.solve(network, objective="sum-secrecy").powers,
    }
    with pytest.warns(hushlink.HushlinkWarning):
        done = hushlink.study(STUDY, tmp_path, methods=methods)
    assert done.trials.groupby("method")["status"].first().drop("newton").to_dict() == {
        **dict.fromkeys(["Raises", "Nothing", "Short"], "failed"),
        "Loud": "limits-broken",
        "Nested": "feasible",
    }
    assert "ZeroDivisionError: division by zero (test_study.py, line " in " ".join(done.warnings)


def test_a_folder_resumes_but_never_mixes_two_versions(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    file = ROOT / "examples/studies/baselines.yaml"
    for _ in range(2):
        done = hushlink.study(file, trials=4, methods={"Mine": lambda network: 0.001})
    assert done.folder == tmp_path / "out/baselines" and done.trials["trial"].max() == 4
    with pytest.raises(hushlink.InvalidInputError, match="Mine"):
        hushlink.study(file, trials=4, methods={"Mine": lambda network: 0.002})


def test_generate_picks_a_case_and_a_point_or_writes_a_file(tmp_path):
    study = STUDY | {
        "cases": {"Known": {}, "Fading": {"leakProbability": 0.2}},
        "sweep": {"maxPower": np.array([0.01, 0.03])},
    }
    drawn = hushlink.generate(study, trials=5, case="Fading", point=1)
    assert drawn.gains.shape == (5, 3, 3) and drawn.max_power.tolist() == [0.03] * 3
    assert drawn.eavesdroppers[0].leak_probability == 0.2
    assert hushlink.solve(drawn, leak_probability=0.01).assumptions[-1].endswith(" 1%.")
    with np.load(hushlink.generate(study, tmp_path / "draws.npz", trials=5)) as arrays:
        np.testing.assert_array_equal(arrays["gains"], drawn.gains)


def test_plot_draws_other_figures_without_solving(tmp_path):
    done = hushlink.study(STUDY | {"methods": ["newton", "wmmse"]}, tmp_path)
    assert done.figures and all(figure.exists() for figure in done.figures)
    again = hushlink.plot(tmp_path, [{"kind": "cdf", "xLabel": "My sum", "formats": ["svg"]}])
    assert any("My sum" in f.read_text() for f in again.figures if f.suffix == ".svg")
    assert again.trials.equals(done.trials) and again.comparison is not None
    with pytest.raises(hushlink.InvalidInputError, match="did you mean cdf"):
        hushlink.plot(tmp_path, [{"kind": "cdff"}])


@pytest.mark.parametrize(
    "study, keywords, words",
    [
        (STUDY | {"trails": 3}, {}, "did you mean trials"),
        ("none.yaml", {}, "there is no such file"),
        (STUDY, {"trials": 0}, "trials is 0"),
        (STUDY, {"methods": ["wmmse"]}, "methods must map names to functions"),
    ],
)
def test_bad_studies(study, keywords, words, tmp_path):
    with pytest.raises(hushlink.InvalidInputError, match=words):
        hushlink.study(study, tmp_path, **keywords)
