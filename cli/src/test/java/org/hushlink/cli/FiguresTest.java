package org.hushlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.hushlink.solve.Objective;
import org.junit.jupiter.api.Test;

class FiguresTest {
  @Test
  void roundingKeepsABoundOrAFloorTrue() {
    assertThat(Figures.bound(1.23456711, Objective.SUM_SECRECY)).isEqualTo("1.234568");
    assertThat(Figures.bound(1.23456799, Objective.MIN_POWER)).isEqualTo("1.234567");
    assertThat(Figures.floor(1.99999)).isEqualTo("1.999");
  }

  @Test
  void cellsHaveFourDigitsAtAnyScale() {
    assertThat(Figures.cell(20)).isEqualTo("20.00");
    assertThat(Figures.cell(1.23456e-9)).isEqualTo("1.235e-9");
    assertThat(Figures.dbm(0.02)).isEqualTo("13.01");
    assertThat(Figures.dbm(0)).isEqualTo("off");
  }
}
