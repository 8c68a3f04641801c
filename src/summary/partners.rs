//! Which groups of locks can be in a cycle with which, by the context-free edges between them.

use rustc_hash::FxHashMap;

use super::goals::Group;
use crate::components;
use crate::limits::{DOUBT, DOUBT_OF_DETOUR, DOUBT_OF_RING_EDGE, DOUBT_OF_SIBLING};

/// The groups to look for under one group, each with the most doubt that is worth it.
#[derive(Clone, Default)]
pub struct Partners {
    doubts: FxHashMap<Group, u8>,
    /// A bit for each, which spares most lookups.
    filter: [u64; 8],
    /// Of them all.
    pub most_doubt: u32,
}

impl Partners {
    fn add(&mut self, group: Group, most_doubt: u32) {
        self.doubts.insert(group, most_doubt as u8);
        self.filter[group as usize / 64 % 8] |= 1 << (group % 64);
        self.most_doubt = self.most_doubt.max(most_doubt);
    }

    pub fn is_empty(&self) -> bool {
        self.doubts.is_empty()
    }

    #[inline]
    pub fn most_doubt_for(&self, group: Group) -> Option<u32> {
        let may_be_there = self.filter[group as usize / 64 % 8] >> (group % 64) & 1 == 1;
        may_be_there.then(|| self.doubts.get(&group).map(|&doubt| doubt.into()))?
    }
}

/// Two groups are partners if each is taken under the other, or a ring of sure edges joins them.
pub fn partners(count: usize, edges: impl Iterator<Item = (Group, Group, u8)>) -> Vec<Partners> {
    let mut least = FxHashMap::<(Group, Group), u8>::default();
    for (held, wanted, doubt) in edges {
        least.entry((held, wanted)).and_modify(|known| *known = doubt.min(*known)).or_insert(doubt);
    }
    let is_sure = |doubt: u8| u32::from(doubt) <= DOUBT_OF_RING_EDGE;
    let ring = components::numbered(
        count,
        least.iter().filter(|&(_, &doubt)| is_sure(doubt)).map(|(&edge, _)| edge),
    );
    let mut partners = vec![Partners::default(); count];
    for (&(held, wanted), &doubt) in &least {
        let most = match least.get(&(wanted, held)) {
            // A class is always near itself, by re-entry, so the nearest way says nothing.
            Some(_) if held == wanted => DOUBT_OF_SIBLING,
            Some(&back) => (u32::from(doubt) + DOUBT_OF_DETOUR)
                .min(DOUBT)
                .min((DOUBT + DOUBT_OF_DETOUR).saturating_sub(back.into())),
            None if ring[held as usize] == ring[wanted as usize] => DOUBT_OF_RING_EDGE,
            None => continue,
        };
        partners[held as usize].add(wanted, most);
    }
    partners
}
