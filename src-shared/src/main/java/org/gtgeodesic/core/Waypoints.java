package org.gtgeodesic.core;

import java.util.Objects;

/** Points along a geodesic, in order from its start, as a {@link GeodesicTracer} returns them. Immutable. */
public final class Waypoints {
    private final Stations stations;
    private final double[] positions;
    private final double[] azimuths;

    Waypoints(Stations stations, boolean withAzimuths) {
        this.stations = stations;
        this.positions = new double[2 * stations.size()];
        this.azimuths = new double[withAzimuths ? stations.size() : 0];
    }

    /** Returns the number of waypoints. */
    public int size() {
        return stations.size();
    }

    /** Returns the longitude of a waypoint, in degrees. */
    public double lon(int index) {
        return positions[2 * Objects.checkIndex(index, size())];
    }

    /** Returns the latitude of a waypoint, in degrees. */
    public double lat(int index) {
        return positions[2 * Objects.checkIndex(index, size()) + 1];
    }

    /** Returns the distance of a waypoint from the start, in metres; negative on a line that runs backwards. */
    public double distance(int index) {
        return stations.distance(Objects.checkIndex(index, size()));
    }

    /** Returns the forward azimuth at a waypoint, in degrees clockwise from north, in [-180, 180]. */
    public double azimuth(int index) {
        return azimuths[index];
    }

    /** Returns the longitudes and latitudes, interleaved: the array itself, not a copy. */
    double[] positions() {
        return positions;
    }

    void setLon(int index, double lon) {
        positions[2 * index] = lon;
    }

    void setLat(int index, double lat) {
        positions[2 * index + 1] = lat;
    }

    void setAzimuth(int index, double azimuth) {
        azimuths[index] = azimuth;
    }

    void set(int index, double lon, double lat, double azimuth) {
        setLon(index, lon);
        setLat(index, lat);
        if (azimuths.length > 0) {
            setAzimuth(index, azimuth);
        }
    }
}
