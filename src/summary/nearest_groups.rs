//! The first few groups of locks that each method is found to reach.

use super::goals::Group;
use crate::limits::NEAREST_LOCKS;
use crate::program::{MethodId, Table};

pub struct NearestGroups {
    /// By method: one more than the place of its row, or zero.
    places: Vec<u32>,
    rows: Vec<Row>,
}

/// Of a fixed length, so that a search in it takes no branch.
struct Row {
    groups: [Group; NEAREST_LOCKS],
    doubts: [u8; NEAREST_LOCKS],
    len: usize,
}

impl NearestGroups {
    pub fn new(methods: usize) -> NearestGroups {
        NearestGroups { places: vec![0; methods], rows: Vec::new() }
    }

    fn row(&self, method: usize) -> Option<&Row> {
        self.rows.get(self.places[method].checked_sub(1)? as usize)
    }

    /// Whether the method lacks the group, and has room for it.
    pub fn is_new(&self, method: MethodId, group: Group) -> bool {
        self.row(method.index()).is_none_or(|row| row.len < NEAREST_LOCKS && !row.groups.contains(&group))
    }

    pub fn add(&mut self, method: MethodId, group: Group, doubt: u8) {
        let place = &mut self.places[method.index()];
        if *place == 0 {
            self.rows.push(Row { groups: [group; _], doubts: [0; _], len: 0 });
            *place = self.rows.len() as u32;
        }
        let row = &mut self.rows[*place as usize - 1];
        (row.groups[row.len], row.doubts[row.len]) = (group, doubt);
        row.len += 1;
    }

    /// By method, in the order in which they were added.
    pub fn into_table(self) -> Table<(Group, u8)> {
        let items = |row: &Row| row.groups.into_iter().zip(row.doubts).take(row.len);
        let rows = (0..self.places.len()).map(|method| self.row(method).into_iter().flat_map(items));
        Table::of_counted_rows(self.rows.iter().map(|row| row.len).sum(), rows)
    }
}
