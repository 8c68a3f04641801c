//! Source lines and variable names, where the class has them.

use std::ops::Range;

use anyhow::Result;

use super::bytes::{Bytes, word};
use super::ir::Line;

/// Maps the made-up lines of inlined Kotlin code back to the call that was inlined.
#[derive(Default)]
pub struct InlineMap(Vec<(Range<u32>, Line)>);

impl InlineMap {
    /// Reads the `KotlinDebug` stratum of a source map (JSR 45). What it cannot read stays unmapped.
    pub fn parse(source_map: &str) -> InlineMap {
        let stratum = source_map.lines().skip_while(|line| *line != "*S KotlinDebug");
        let entries = stratum.skip_while(|line| *line != "*L").skip(1);
        InlineMap(entries.take_while(|line| !line.starts_with('*')).filter_map(Self::entry).collect())
    }

    /// `in#file,count:out,step`, where all but `in` and `out` are optional.
    fn entry(text: &str) -> Option<(Range<u32>, Line)> {
        let (input, output) = text.split_once(':')?;
        let (input, count) = input.split_once(',').unwrap_or((input, "1"));
        let (first, step) = output.split_once(',').unwrap_or((output, "1"));
        let first: u32 = first.parse().ok()?;
        let len = count.parse::<u32>().ok()?.checked_mul(step.parse().ok()?)?;
        Some((first..first.checked_add(len)?, input.split('#').next()?.parse().ok()?))
    }

    fn original(&self, line: Line) -> Line {
        self.0.iter().find(|(lines, _)| lines.contains(&line.into())).map_or(line, |&(_, call)| call)
    }
}

/// One method's debug information.
#[derive(Default)]
pub struct DebugInfo {
    /// Where each line starts.
    lines: Vec<(u16, Line)>,
    /// Where each variable's scope starts, its slot, and the constant of its name.
    variables: Vec<(u16, u16, u16)>,
}

impl DebugInfo {
    pub fn clear(&mut self) {
        self.lines.clear();
        self.variables.clear();
    }

    pub fn add_lines(&mut self, table: &[u8], inlined: &InlineMap) -> Result<()> {
        let rows = Bytes(table).rows::<4>()?;
        self.lines.extend(rows.iter().map(|row| (word(row, 0), inlined.original(word(row, 1)))));
        if !self.lines.is_sorted_by_key(|&(start, _)| start) {
            self.lines.sort_by_key(|&(start, _)| start);
        }
        Ok(())
    }

    pub fn add_variables(&mut self, table: &[u8]) -> Result<()> {
        let rows = Bytes(table).rows::<10>()?;
        self.variables.extend(rows.iter().map(|row| (word(row, 0), word(row, 4), word(row, 2))));
        Ok(())
    }

    /// For offsets in rising order.
    pub fn lines_from(&self, first: u32) -> impl FnMut(u32) -> Line + '_ {
        let mut after = self.lines.partition_point(|&(start, _)| u32::from(start) <= first);
        move |offset| {
            while self.lines.get(after).is_some_and(|&(start, _)| u32::from(start) <= offset) {
                after += 1;
            }
            self.lines.get(after.saturating_sub(1)).map_or(0, |&(_, line)| line)
        }
    }

    /// The constant that names the variable whose scope begins at `offset`.
    pub fn variable_from(&self, offset: u32, slot: u16) -> Option<u16> {
        let begins_here = |variable: &&(u16, u16, u16)| u32::from(variable.0) == offset && variable.1 == slot;
        self.variables.iter().find(begins_here).map(|variable| variable.2)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inlined_lines_map_to_the_call() {
        let map = InlineMap::parse(
            "SMAP\n*S Kotlin\n*L\n1#1,20:1\n7#2,3:21\n*S KotlinDebug\n*F\n*L\n9#1:21,3\nx\n*E",
        );
        assert_eq!([20, 21, 23, 24].map(|line| map.original(line)), [20, 9, 9, 24]);
    }
}
