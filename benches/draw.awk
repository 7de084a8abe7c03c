# Makes tables of the lines that the drawing programs print: inks, job, rotation, driver, count and,
# from a program with all jobs, the picture's fingerprint.
BEGIN { FS = "\t"; peer_count = split("epd-waveshare epdsi weact-studio-epd", peers, " ") }

{ row = $1 FS $2 FS $3 }
$4 == "No store" { no_store[$2] = $5; next }
NF == 5 { alone[row, $4] = $5; next }
{ together[row, $4] = $5 }
$4 == "Ours" { rows[++row_count] = row; picture[row] = $6 }
$6 != picture[row] { print $4 " drew another picture: " row > "/dev/stderr"; failed = 1 }

function best_peer(counts, row,    i, best) {
  best = counts[row, peers[1]]
  for (i = 2; i <= peer_count; i++) if (counts[row, peers[i]] < best) best = counts[row, peers[i]]
  return best
}

# The ratio that is worse for us, rounded down.
function ratio(row,    with_all, apart) {
  with_all = best_peer(together, row) / together[row, "Ours"]
  apart = best_peer(alone, row) / alone[row, "Ours"]
  return sprintf("%.2f", int(100 * (apart < with_all ? apart : with_all)) / 100)
}

function commas(number) {
  return number < 1000 ? number : commas(int(number / 1000)) sprintf(",%03d", number % 1000)
}

END {
  for (n = 1; n <= row_count; n++) {
    row = rows[n]
    split(row, part, FS)
    if (part[1] != inks) {
      inks = part[1]
      print "\n### " inks "\n"
      print "| Job | Rotation | Ours | epd-waveshare | epdsi | weact-studio-epd | No store | Ours, alone | Best peer, alone | Best peer / ours |"
      print "|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|"
    }
    line = "| " part[2] " | " part[3] " | " commas(together[row, "Ours"])
    for (i = 1; i <= peer_count; i++) line = line " | " commas(together[row, peers[i]])
    line = line " | " commas(no_store[part[2]]) " | " commas(alone[row, "Ours"])
    print line " | " commas(best_peer(alone, row)) " | " ratio(row) " |"
  }
  exit failed
}
