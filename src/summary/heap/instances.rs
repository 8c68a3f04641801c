//! What one object's field lacks, though that field of other objects has it.

use super::{Heap, Obj, Term};
use crate::lift::ir::Access;
use crate::program::{FieldId, Receiver};

impl Heap<'_> {
    /// Whether the path ends in a field that keeps its first value, since no code writes it for this holder.
    pub fn is_unset(&mut self, path: Obj) -> bool {
        let Term::Field(holder, field) = self.term(self.bare(path)) else { return false };
        let made = self.definitions(holder);
        let leaves_unset = |&made: &Obj| {
            self.allocation(made).is_some_and(|(env, site)| {
                self.code(env).callee_at(site.op).is_none()
                    && self.program.leaves_unset(site, self.call_of(env), field)
            })
        };
        // Reflection fills a field that no code writes, an updater a volatile one, and a missing class its own.
        !self.program.writes(field).is_empty()
            && self.program.field(field).class.is_some()
            && !self.program.field(field).access.contains(Access::VOLATILE)
            && !made.is_empty()
            && made.iter().all(leaves_unset)
    }

    /// For what is kept in one of an owner's parts: the field that has the part.
    pub fn part_with(&self, kept: Obj) -> Option<FieldId> {
        let program = self.program;
        self.owned_holders(kept)
            .find(|&field| program.field_type(field).is_some_and(|it| !program.hierarchy.is_general(it)))
    }

    /// Whether the callback was only made for another part of the same class than the one that has `kept`.
    pub(super) fn was_given_to_other_part(&self, kept: Obj, part: FieldId, callback: Receiver) -> bool {
        let program = self.program;
        let site = match callback {
            Receiver::Lambda(site) => Some(site),
            Receiver::Exactly(class) => {
                program.class_named(class).and_then(|it| program.only_maker_of_local(it))
            }
            Receiver::Within(_) => None,
        };
        let kept_in = || self.path(kept).find_map(|it| self.term(it).field());
        site.and_then(|site| program.only_receiver_of(site)).is_some_and(|other| {
            program.field_facts(other).is_owned
                && program.field_type(other) == program.field_type(part)
                && self.owned_holders(kept).all(|field| field != other)
                && kept_in().is_some_and(|field| program.is_filled_directly(field))
        })
    }

    fn owned_holders(&self, kept: Obj) -> impl Iterator<Item = FieldId> {
        let owned = |holder| self.term(holder).field().filter(|&it| self.program.field_facts(it).is_owned);
        self.path(kept).skip(1).map_while(owned)
    }
}
