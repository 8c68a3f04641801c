//! A list for each small integer key, all in one allocation.

pub struct Table<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Table { starts: Vec::new(), items: Vec::new() }
    }
}

impl<T: Copy> Table<T> {
    /// Keeps the order of the entries within each key.
    pub fn new(keys: usize, entries: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        let Some((_, filler)) = entries.clone().next() else { return Table::default() };
        let mut starts = vec![0_u32; keys + 2];
        entries.clone().for_each(|(key, _)| starts[key as usize + 2] += 1);
        for key in 2..starts.len() {
            starts[key] += starts[key - 1];
        }
        let mut items = vec![filler; starts[keys + 1] as usize];
        entries.for_each(|(key, item)| {
            let next = &mut starts[key as usize + 1];
            items[*next as usize] = item;
            *next += 1;
        });
        Table { starts, items }
    }

    pub fn of_rows<R: IntoIterator<Item = T>>(rows: impl Iterator<Item = R>) -> Self {
        Table::of_counted_rows(0, rows)
    }

    /// `items` is about how many there are. A long list that grows leaves its old memory behind.
    pub fn of_counted_rows<R: IntoIterator<Item = T>>(items: usize, rows: impl Iterator<Item = R>) -> Self {
        let mut table = Table::with_room(rows.size_hint().0, items);
        rows.for_each(|row| table.push_row(row));
        table
    }

    fn with_room(rows: usize, items: usize) -> Self {
        let mut starts = Vec::with_capacity(rows + 1);
        starts.push(0);
        Table { starts, items: Vec::with_capacity(items) }
    }

    fn push_row(&mut self, row: impl IntoIterator<Item = T>) {
        self.items.extend(row);
        self.starts.push(self.items.len() as u32);
    }

    pub fn sort_rows_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K + Sync)
    where
        T: Send,
    {
        sort_rows(&self.starts, &mut self.items, &key);
    }

    pub fn of_mapped_rows<'a, S: 'a>(
        rows: impl Iterator<Item = &'a [S]> + Clone,
        mut map: impl FnMut(&S) -> T,
    ) -> Self {
        let mut table = Table::with_room(rows.size_hint().0, rows.clone().map(<[S]>::len).sum());
        rows.for_each(|row| table.push_row(row.iter().map(&mut map)));
        table
    }

    pub fn item_count(&self) -> usize {
        self.items.len()
    }

    /// The key must have that many.
    pub fn item(&self, key: u32, index: usize) -> T {
        self.items[self.starts[key as usize] as usize + index]
    }

    pub fn get(&self, key: u32) -> &[T] {
        match self.starts.get(key as usize..key as usize + 2) {
            Some(&[start, end]) => &self.items[start as usize..end as usize],
            _ => &[],
        }
    }
}

/// `items` are those from the first of `starts` to the last.
fn sort_rows<T: Send, K: Ord>(starts: &[u32], items: &mut [T], key: &(impl Fn(&T) -> K + Sync)) {
    const ROWS_PER_TASK: usize = 4096;
    let place = |start: u32| (start - starts[0]) as usize;
    if starts.len() <= ROWS_PER_TASK {
        return starts
            .windows(2)
            .for_each(|row| items[place(row[0])..place(row[1])].sort_unstable_by_key(key));
    }
    let middle = starts.len() / 2;
    let (first, second) = items.split_at_mut(place(starts[middle]));
    rayon::join(|| sort_rows(&starts[..=middle], first, key), || sort_rows(&starts[middle..], second, key));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_groups_by_key_in_order() {
        let table = Table::new(4, [(3, 'a'), (1, 'b'), (3, 'c')].into_iter());
        assert_eq!([0, 1, 2, 3].map(|key| String::from_iter(table.get(key))), ["", "b", "", "ac"]);
    }

    #[test]
    fn sorting_keeps_each_item_in_its_row() {
        let mut table = Table::new(2, [(1, 'c'), (0, 'z'), (1, 'a'), (0, 'b')].into_iter());
        table.sort_rows_by_key(|&item| item);
        assert_eq!([0, 1].map(|key| String::from_iter(table.get(key))), ["bz", "ac"]);
    }

    #[test]
    fn a_long_table_is_sorted_in_every_row() {
        let rows = 20_000;
        let mut table = Table::new(rows as usize, (0..3 * rows).rev().map(|item| (item / 3, item)));
        table.sort_rows_by_key(|&item| item);
        assert!((0..rows).all(|row| table.get(row) == [3 * row, 3 * row + 1, 3 * row + 2]));
    }
}
