//! Finds, among some lock names, those that can be the same lock as a given one.

use rustc_hash::FxHashMap;

use crate::name::{Name, NameMap};
use crate::program::Program;
use crate::summary::{Anchor, LockName, NameStep};

/// A name's last step, or its anchor if it has none.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Ending {
    Step(NameStep),
    Anchor(Anchor),
}

pub struct NameIndex<'a, T> {
    program: &'a Program,
    entries: Vec<(&'a LockName, T)>,
    by_ending: FxHashMap<Ending, Vec<usize>>,
    by_supertype: NameMap<Vec<usize>>,
}

impl<'a, T: Copy> NameIndex<'a, T> {
    pub fn new(program: &'a Program, entries: impl Iterator<Item = (&'a LockName, T)>) -> Self {
        let mut index = NameIndex {
            program,
            entries: entries.collect(),
            by_ending: FxHashMap::default(),
            by_supertype: NameMap::default(),
        };
        for (position, &(name, _)) in index.entries.iter().enumerate() {
            index.by_ending.entry(ending(name)).or_default().push(position);
            for above in supertypes(program, name) {
                index.by_supertype.entry(above).or_default().push(position);
            }
        }
        index
    }

    /// In the order of the entries.
    pub fn matching(&self, name: &LockName) -> Vec<T> {
        let endings = supertypes(self.program, name)
            .map(|above| Ending::Anchor(Anchor::Type(above)))
            .chain([ending(name)]);
        let mut found: Vec<usize> =
            endings.filter_map(|ending| self.by_ending.get(&ending)).flatten().copied().collect();
        if let Ending::Anchor(Anchor::Type(class)) = ending(name) {
            found.extend(self.by_supertype.get(&class).into_iter().flatten());
        }
        found.sort_unstable();
        found.dedup();
        let entries = found.into_iter().map(|position| self.entries[position]);
        entries.filter(|(other, _)| name.may_equal(other, self.program)).map(|(_, item)| item).collect()
    }
}

fn ending(name: &LockName) -> Ending {
    match name.steps.last() {
        Some(NameStep::Element(_)) => Ending::Step(NameStep::Element(None)),
        Some(&step) => Ending::Step(step),
        None => Ending::Anchor(name.anchor),
    }
}

fn supertypes<'p>(program: &'p Program, name: &LockName) -> impl Iterator<Item = Name> + use<'p> {
    let class = name.type_at(program, name.steps.len());
    class
        .into_iter()
        .flat_map(|class| program.hierarchy.supertypes(class))
        .filter(|&above| !program.hierarchy.is_general(above))
}
