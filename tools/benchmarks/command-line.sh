#!/usr/bin/env bash
# Times ./geodesic against GeographicLib's GeodSolve (Debian: geographiclib-tools) on the same random pairs, then at ten
# times the rows, then for one calculation. Needs GNU time (Debian: time), and 2 GB of temporary space for a million rows.
# Usage: tools/benchmarks/command-line.sh [ROWS]
set -euo pipefail
export LC_ALL=C JAVA_OPTS=-Xmx256m

rows=${1:-1000000}
geodesic=$(cd "$(dirname "$0")/../.." && pwd)/geodesic
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Prints pairs of points that are uniform on the sphere.
pairs() {
    awk -v rows="$1" '
        function lon() { return 360 * rand() - 180 }
        function lat(z) { z = 2 * rand() - 1; return atan2(z, sqrt(1 - z * z)) * 45 / atan2(1, 1) }
        BEGIN {
            srand(1)
            print "lon1,lat1,lon2,lat2"
            while (rows-- > 0) printf "%.9f,%.9f,%.9f,%.9f\n", lon(), lat(), lon(), lat()
        }'
}

# Runs a command, prints its time and peak memory, and leaves the time in $seconds.
measure() {
    local label=$1 cpu kilobytes
    shift
    env time -f '%e %U %M' -o usage "$@" >/dev/null
    read -r seconds cpu kilobytes <usage
    printf '%-42s %7.2f s %7.2f s of CPU %5d MB\n' "$label" "$seconds" "$cpu" $((kilobytes / 1024))
}

"$geodesic" --version
pairs "$rows" >pairs.csv
awk -F, 'NR > 1 { print $2, $1, $4, $3 }' pairs.csv >pairs.txt

measure "GeodSolve -i, $rows rows" GeodSolve -i --input-file pairs.txt --output-file theirs.txt
theirs=$seconds
measure "inverse-features, $rows rows" "$geodesic" inverse-features --features pairs.csv --output ours.csv
awk -v ours="$seconds" -v theirs="$theirs" 'BEGIN { printf "%.1f times as fast\n", theirs / ours }'

# GeodSolve rounds to the millimetre.
tail -n +2 ours.csv | cut -d, -f5 | paste -d ' ' - theirs.txt |
    awk '($1 - $4) ^ 2 > 0.00051 ^ 2 { print "the distances differ in row " NR; exit 1 }'

pairs $((10 * rows)) >pairs.csv
measure "inverse-features, $((10 * rows)) rows" "$geodesic" inverse-features --features pairs.csv --output ours.csv
measure "direct" "$geodesic" direct --lon1 -76.823167 --lat1 38.888228 --azimuth 315 --distance '1000 mi'
