package org.hushlink.study.channel;

/** A place on the ground, in metres. */
public record Position(double east, double north) {
  /** Returns the distance to another place. */
  public double distanceTo(Position other) {
    double across = east - other.east;
    double up = north - other.north;
    return StrictMath.sqrt(across * across + up * up);
  }

  /** Returns the sine of another place's angle from north, which is the broadside of all arrays. */
  public double sineTo(Position other) {
    double distance = distanceTo(other);
    return distance == 0 ? 0 : (other.east - east) / distance;
  }

  /** Returns the place at a distance, in a direction that is counted anticlockwise from east. */
  Position moved(double distance, double radians) {
    return new Position(
        east + distance * StrictMath.cos(radians), north + distance * StrictMath.sin(radians));
  }
}
