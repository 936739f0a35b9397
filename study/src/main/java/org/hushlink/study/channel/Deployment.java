package org.hushlink.study.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.study.channel.Draws.Stream;

/** Where the transmitters and their users stand. */
public sealed interface Deployment {
  /** Returns each link's transmitter, counted from 0. */
  List<Integer> servedBy();

  /** Returns the middle of the area. */
  Position centre();

  /** Returns the outlines of the area's parts, each closed. */
  List<List<Position>> outlines();

  /** Returns a user's address in the draws, which it keeps when the network grows. */
  int address(int link);

  /** Returns a transmitter's place. */
  Position transmitter(Draws draws, int transmitter);

  /** Returns a user's place, given that of its transmitter. */
  Position user(Draws draws, int link, Position transmitter);

  /** Returns a place that is uniform over the area, for the node with an address. */
  Position anywhere(Draws draws, int node);

  /**
   * Transmitters spread evenly over a rectangle, with each user at a uniform distance and direction
   * from its own.
   *
   * @param transmitters given places in place of random ones, or none; {@code users} likewise
   */
  record Scattered(
      List<Integer> servedBy,
      Position southWest,
      Position northEast,
      double shortest,
      double longest,
      List<Position> transmitters,
      List<Position> users)
      implements Deployment {

    @Override
    public Position centre() {
      return at(0.5, 0.5);
    }

    @Override
    public List<List<Position>> outlines() {
      return List.of(List.of(at(0, 0), at(1, 0), at(1, 1), at(0, 1), at(0, 0)));
    }

    @Override
    public int address(int link) {
      return link;
    }

    @Override
    public Position transmitter(Draws draws, int transmitter) {
      return transmitters.isEmpty() ? anywhere(draws, transmitter) : transmitters.get(transmitter);
    }

    @Override
    public Position user(Draws draws, int link, Position transmitter) {
      if (!users.isEmpty()) {
        return users.get(link);
      }
      double distance = shortest + (longest - shortest) * draws.uniform(Stream.DISTANCE, link, 0);
      return transmitter.moved(distance, draws.angle(Stream.DIRECTION, link, 0));
    }

    @Override
    public Position anywhere(Draws draws, int node) {
      return at(draws.uniform(Stream.EAST, node, 0), draws.uniform(Stream.NORTH, node, 0));
    }

    private Position at(double across, double up) {
      return new Position(
          southWest.east() + (northEast.east() - southWest.east()) * across,
          southWest.north() + (northEast.north() - southWest.north()) * up);
    }
  }

  /**
   * Hexagonal cells in rings around the origin, each with a base station at its centre and its
   * users spread evenly over it.
   *
   * @param radius from a cell's centre to its corners
   * @param minDistance how near to its base station a user may be; at most 0.8 of the radius
   */
  record Cells(int cells, int usersPerCell, double radius, double minDistance)
      implements Deployment {
    /** With the links' limit, this keeps every user's address within its 23 bits. */
    public static final int MAX_CELLS = 469;

    private static final int ADDRESSES_PER_CELL = 1 << 14;
    private static final double SIXTH = Math.PI / 3;

    @Override
    public List<Integer> servedBy() {
      return IntStream.range(0, cells * usersPerCell).mapToObj(i -> i / usersPerCell).toList();
    }

    @Override
    public Position centre() {
      return new Position(0, 0);
    }

    @Override
    public List<List<Position>> outlines() {
      List<List<Position>> all = new ArrayList<>();
      for (int cell = 0; cell < cells; cell++) {
        Position middle = baseStation(cell);
        all.add(IntStream.rangeClosed(0, 6).mapToObj(k -> corner(middle, k)).toList());
      }
      return all;
    }

    private Position corner(Position middle, int k) {
      return middle.moved(radius, (k + 0.5) * SIXTH);
    }

    @Override
    public int address(int link) {
      return link / usersPerCell * ADDRESSES_PER_CELL + link % usersPerCell;
    }

    @Override
    public Position transmitter(Draws draws, int transmitter) {
      return baseStation(transmitter);
    }

    /** Ring r has 6r cells, r along each of its sides. */
    private Position baseStation(int cell) {
      if (cell == 0) {
        return centre();
      }
      int ring = 1;
      int place = cell - 1;
      while (place >= 6 * ring) {
        place -= 6 * ring;
        ring++;
      }
      int side = place / ring;
      double spacing = Math.sqrt(3) * radius;
      return centre()
          .moved(ring * spacing, side * SIXTH)
          .moved((place % ring) * spacing, (side + 2) * SIXTH);
    }

    @Override
    public Position user(Draws draws, int link, Position transmitter) {
      Position place;
      int attempt = 0;
      do {
        place = inCell(draws.variant(attempt++), address(link), transmitter);
      } while (place.distanceTo(transmitter) < minDistance);
      return place;
    }

    @Override
    public Position anywhere(Draws draws, int node) {
      int cell = (int) (cells * draws.uniform(Stream.DISTANCE, node, 0));
      return inCell(draws, node, baseStation(cell));
    }

    /** A hexagon is three rhombi, each spanned by the radii to two corners that are 120° apart. */
    private Position inCell(Draws draws, int node, Position middle) {
      int rhombus = (int) (3 * draws.uniform(Stream.DIRECTION, node, 0));
      return middle
          .moved(radius * draws.uniform(Stream.EAST, node, 0), (2 * rhombus + 0.5) * SIXTH)
          .moved(radius * draws.uniform(Stream.NORTH, node, 0), (2 * rhombus + 2.5) * SIXTH);
    }
  }
}
