# Plots board.v16 of some VCD files as an SVG, each from the moment that its converter's clock starts.
# Usage: awk -f start-up.awk label=NAME FILE.vcd ... > plot.svg

function x(microseconds) { return LEFT + microseconds / SPAN * (RIGHT - LEFT) }
function y(volts) { return BOTTOM - (volts - LOWEST) / (HIGHEST - LOWEST) * (BOTTOM - TOP) }

function text(atX, atY, anchor, colour, words) {
  printf "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>\n", atX, atY, anchor, colour, words
}

function grid(x1, y1, x2, y2) {
  printf "<path d='M%.1f %.1f L%.1f %.1f' stroke='#ddd'/>\n", x1, y1, x2, y2
}

BEGIN {
  LEFT = 60; RIGHT = 740; TOP = 20; BOTTOM = 330
  SPAN = 1600; LOWEST = 4; HIGHEST = 13
  split("#0b62a4 #b4500a", COLOURS, " ")
  print "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 770 380' font-family='sans-serif' font-size='13'>"
  print "<rect width='770' height='380' fill='white'/>"
  for (v = LOWEST; v <= HIGHEST; v++) {
    grid(LEFT, y(v), RIGHT, y(v))
    text(LEFT - 8, y(v) + 4, "end", "#333", v " V")
  }
  for (t = 0; t <= SPAN; t += 200) {
    grid(x(t), TOP, x(t), BOTTOM)
    text(x(t), BOTTOM + 18, "middle", "#333", t)
  }
  text(x(SPAN / 2), BOTTOM + 40, "middle", "#333", "Microseconds since the converter was switched on")
}

FNR == 1 { curves++; labels[curves] = label; began = 0; split("", rising) }
$1 == "$var" && $5 == "v16" { v16 = $4 }
$1 == "$var" && $5 ~ /^pck[12]$/ { rising["1" $4] = 1 }
/^#/ { now = substr($1, 2) / 1e6 }
!began && $1 in rising { began = now }

/^r/ && $2 == v16 && began && now - began <= SPAN {
  final[curves] = substr($1, 2)
  points[curves] = points[curves] sprintf("%.1f,%.1f ", x(now - began), y(final[curves]))
}

END {
  for (i = 1; i <= curves; i++) {
    printf "<polyline fill='none' stroke='%s' stroke-width='1.5' points='%s'/>\n", COLOURS[i], points[i]
    text(RIGHT - 8, y(final[i]) + 24, "end", COLOURS[i], labels[i])
  }
  print "</svg>"
}
