#!/usr/bin/awk -f
# Sums rainfall by station, from lines such as "north,2024-03-01,4.5".
BEGIN { FS = "," }

/^#/ || NF < 3 { next }

{
    total[$1] += $3
    days[$1]++
    if ($2 ~ /-0[6-8]-/) summer[$1] += $3
}

END {
    for (station in total)
        printf "%-10s\t%6.1f mm a day, %d%% in summer\n", station, \
            total[station] / days[station], 100 * summer[station] / (total[station] + 1e-9)
}
