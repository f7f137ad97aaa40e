# Reads lines of a name and a number, with a tab between them, and prints each name with the median of its numbers, in their first order.
medians() {
    awk -F '\t' '
        !($1 in count) { names[++distinct] = $1 }
        {
            for (i = ++count[$1]; i > 1 && sorted[$1, i - 1] > $2 + 0; i--) sorted[$1, i] = sorted[$1, i - 1]
            sorted[$1, i] = $2 + 0
        }
        END {
            for (i = 1; i <= distinct; i++) {
                name = names[i]
                print name "\t" (sorted[name, int((count[name] + 1) / 2)] + sorted[name, int(count[name] / 2) + 1]) / 2
            }
        }'
}
