package org.hushlink.study.plan;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.study.channel.Deployment;
import org.hushlink.study.channel.GeometricModel;
import org.hushlink.study.channel.GeometricModel.Placement;
import org.hushlink.study.channel.PathLoss;
import org.hushlink.study.channel.Position;

/** The keys of the channel models that have a map. */
record GeometrySettings(ModelSettings settings) {
  /** The keys of both models. */
  static final List<String> KEYS =
      List.of(
          "pathLoss",
          "pathLossExponent",
          "referenceLoss",
          "frequency",
          "antennaHeight",
          "shadowing",
          "eavesdropperPosition",
          "eavesdropperDistance");

  static final List<String> SCATTERED_KEYS =
      List.of("area", "linkDistance", "transmitterPositions", "userPositions");

  static final List<String> CELL_KEYS =
      List.of("cells", "usersPerCell", "cellRadius", "minDistance");

  GeometricModel scattered() {
    Optional<Node> givenTransmitters = settings.find("transmitterPositions");
    Optional<Node> givenUsers = settings.find("userPositions");
    List<Position> transmitters = positions(givenTransmitters);
    List<Position> users = positions(givenUsers);
    List<Integer> servedBy = settings.servedBy(givenUsers, givenTransmitters);
    List<Double> distances = users.isEmpty() ? linkDistances() : List.of(0.0);
    List<Position> corners = corners(transmitters, users);
    return model(
        new Deployment.Scattered(
            servedBy,
            corners.get(0),
            corners.get(1),
            distances.get(0),
            distances.get(distances.size() - 1),
            transmitters,
            users));
  }

  private static List<Position> positions(Optional<Node> list) {
    return list.stream().flatMap(all -> all.items().stream()).map(StudyValues::position).toList();
  }

  private List<Double> linkDistances() {
    Node distance = settings.required("linkDistance", "[10 m, 50 m]");
    List<Double> limits = distance.items().stream().map(StudyValues::metres).toList();
    if (limits.isEmpty() || limits.size() > 2 || limits.get(0) > limits.get(limits.size() - 1)) {
      throw distance.badValue("write one length, or the shortest and longest as [10 m, 50 m]");
    }
    return limits;
  }

  /** Without an area, given positions span their own. */
  private List<Position> corners(List<Position> transmitters, List<Position> users) {
    if (transmitters.isEmpty() || settings.find("area").isPresent()) {
      double side = StudyValues.metres(settings.required("area", "500 m, the side of the square"));
      return List.of(new Position(0, 0), new Position(side, side));
    }
    List<Position> all = new ArrayList<>(transmitters);
    all.addAll(users);
    DoubleSummaryStatistics east = all.stream().mapToDouble(Position::east).summaryStatistics();
    DoubleSummaryStatistics north = all.stream().mapToDouble(Position::north).summaryStatistics();
    return List.of(
        new Position(east.getMin(), north.getMin()), new Position(east.getMax(), north.getMax()));
  }

  GeometricModel cells() {
    int cells = (int) settings.required("cells", "7").integer(1, Deployment.Cells.MAX_CELLS);
    int mostUsers = ModelSettings.MAX_LINKS / cells;
    int users = settings.find("usersPerCell").map(n -> (int) n.integer(1, mostUsers)).orElse(1);
    double radius = positive(settings.required("cellRadius", "250 m"));
    Optional<Node> nearest = settings.find("minDistance");
    double minDistance = nearest.map(StudyValues::metres).orElse(0.0);
    if (minDistance > 0.8 * radius) {
      throw nearest.orElseThrow().badValue("that leaves no cell; keep it within 0.8 of cellRadius");
    }
    return model(new Deployment.Cells(cells, users, radius, minDistance));
  }

  private GeometricModel model(Deployment deployment) {
    return new GeometricModel(
        deployment,
        new GeometricModel.Propagation(
            pathLoss(),
            settings.find("shadowing").map(value -> StudyValues.decibels(value, 30)).orElse(0.0),
            settings.fading(),
            settings.directGain()),
        settings.eavesdroppers().stream().map(this::placement).toList(),
        settings.antennas());
  }

  private PathLoss pathLoss() {
    Optional<String> name =
        settings.find("pathLoss").map(value -> value.choice(List.of("log-distance", "itu-1411")));
    if (!name.equals(Optional.of("itu-1411"))) {
      return new PathLoss.LogDistance(
          settings.find("pathLossExponent").map(GeometrySettings::exponent).orElse(3.5),
          settings.find("referenceLoss").map(loss -> StudyValues.decibels(loss, 300)).orElse(40.0));
    }
    Node frequency = settings.required("frequency", "2.4 GHz");
    if (Units.hertz(frequency) < 3e8 || Units.hertz(frequency) > 1.5e10) {
      throw frequency.badValue("the two slopes of itu-1411 are for 300 MHz to 15 GHz");
    }
    Optional<Node> given = settings.find("antennaHeight");
    List<Double> heights =
        given
            .map(all -> all.items().stream().map(GeometrySettings::positive).toList())
            .orElse(List.of(1.5));
    if (heights.isEmpty() || heights.size() > 2) {
      throw given
          .orElseThrow()
          .badValue("write one height, or the transmitters' and the receivers' as [10 m, 1.5 m]");
    }
    return new PathLoss.Itu1411(
        Units.hertz(frequency), heights.get(0), heights.get(heights.size() - 1));
  }

  private Placement placement(Map<String, Node> own) {
    return placement(ModelSettings.find(own, "position"), ModelSettings.find(own, "distance"))
        .or(
            () ->
                placement(
                    settings.find("eavesdropperPosition"), settings.find("eavesdropperDistance")))
        .orElse(new GeometricModel.Anywhere());
  }

  private static Optional<Placement> placement(Optional<Node> position, Optional<Node> distance) {
    if (position.isPresent() && distance.isPresent()) {
      throw distance.get().badValue("that eavesdropper has a position too; keep one of the two");
    }
    return position
        .<Placement>map(place -> new GeometricModel.Fixed(StudyValues.position(place)))
        .or(() -> distance.map(radius -> new GeometricModel.Ring(StudyValues.metres(radius))));
  }

  private static double exponent(Node value) {
    if (value.number() < 0 || value.number() > 10) {
      throw value.badValue("it must be from 0 to 10; free space has 2");
    }
    return value.number();
  }

  private static double positive(Node length) {
    if (StudyValues.metres(length) == 0) {
      throw length.badValue("it must be a positive length");
    }
    return StudyValues.metres(length);
  }
}
