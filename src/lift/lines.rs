//! Source lines and variable names, where the class has them.

use anyhow::Result;

use super::bytes::{Bytes, word};
use super::ir::Line;
use super::kotlin::SourceMap;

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

    pub fn add_lines(&mut self, table: &[u8], source_map: &SourceMap) -> Result<()> {
        let rows = Bytes(table).rows::<4>()?;
        let first = self.lines.len();
        self.lines.extend(rows.iter().map(|row| (word(row, 0), word(row, 1))));
        source_map.restore(&mut self.lines[first..]);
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
