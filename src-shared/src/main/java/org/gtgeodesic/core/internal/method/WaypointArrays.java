package org.gtgeodesic.core.internal.method;

/** The arrays into which a tracer writes one waypoint for each station. */
public final class WaypointArrays {
    private final Stations stations;
    private final double[] positions;
    private final double[] azimuths;

    public WaypointArrays(Stations stations, boolean withAzimuths) {
        this.stations = stations;
        this.positions = new double[2 * stations.size()];
        this.azimuths = new double[withAzimuths ? stations.size() : 0];
    }

    public int size() {
        return stations.size();
    }

    public double lon(int index) {
        return positions[2 * index];
    }

    public double lat(int index) {
        return positions[2 * index + 1];
    }

    public double distance(int index) {
        return stations.distance(index);
    }

    public double azimuth(int index) {
        return azimuths[index];
    }

    /** Returns the longitudes and latitudes, interleaved: the array itself, not a copy. */
    public double[] positions() {
        return positions;
    }

    public void setLon(int index, double lon) {
        positions[2 * index] = lon;
    }

    public void setLat(int index, double lat) {
        positions[2 * index + 1] = lat;
    }

    public void setAzimuth(int index, double azimuth) {
        azimuths[index] = azimuth;
    }

    public void set(int index, double lon, double lat, double azimuth) {
        setLon(index, lon);
        setLat(index, lat);
        if (azimuths.length > 0) {
            setAzimuth(index, azimuth);
        }
    }
}
