//! Source lines and variable names, where the class has them.

use std::ops::Range;

use anyhow::Result;

use super::bytes::Bytes;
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
        let mut bytes = Bytes(table);
        for _ in 0..bytes.u16()? {
            self.lines.push((bytes.u16()?, inlined.original(bytes.u16()?)));
        }
        self.lines.sort_by_key(|&(start, _)| start);
        Ok(())
    }

    pub fn add_variables(&mut self, table: &[u8]) -> Result<()> {
        let mut bytes = Bytes(table);
        for _ in 0..bytes.u16()? {
            let [start, _len, name, _descriptor, slot] = [(); 5].map(|()| bytes.u16());
            self.variables.push((start?, slot?, name?));
        }
        Ok(())
    }

    pub fn line_at(&self, offset: u32) -> Line {
        let after = self.lines.partition_point(|&(start, _)| u32::from(start) <= offset);
        self.lines.get(after.saturating_sub(1)).map_or(0, |&(_, line)| line)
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
