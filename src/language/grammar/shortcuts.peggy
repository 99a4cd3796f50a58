// The only code that uses Peggy's private variables, which is why package.json pins its minor
// version. Parsing upstream's 4,080 blocks takes 1.3 CPU seconds; without `skip` it takes 1.6,
// without `restart` 2.2, and without both 2.6.
{
// Consumes a run of characters in one step, where Peggy would make a call and an array entry of each.
const skip = (run) => ((peg$currPos = layout.endOf(run, peg$currPos)), true);

// Peggy builds every rule anew for each parse, which costs more than parsing a block does. So
// ../parse.ts parses once, to get this function, which restarts the same rules on a new text.
function restart(text, nextLayout, rule, explain) {
  [input, layout, peg$currPos, peg$maxFailPos, peg$maxFailExpected] = [text, nextLayout, 0, 0, []];
  peg$silentFails = explain ? 0 : 1;
  const tree = rule === 'block' ? peg$parseBlock() : peg$parseCell();
  if (tree !== peg$FAILED && peg$currPos === text.length) return { tree };
  const isLeftOver = tree !== peg$FAILED && peg$currPos > peg$maxFailPos;
  return isLeftOver ? { offset: peg$currPos, expected: [] } : { offset: peg$maxFailPos, expected: peg$maxFailExpected };
}
}

// a /* why */ + b # why
_ = &{ return skip(chars.SPACE_ON_LINE) }

// [1, # why ⏎ 2]
__ = &{ return skip(chars.SPACE_ACROSS_LINES) }
