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
                let call = match self.term(self.env(env).call) {
                    Term::Local(caller, result) => Some((self.env(caller).method, result)),
                    _ => None,
                };
                self.code(env).callee_at(site.op).is_none() && self.program.leaves_unset(site, call, field)
            })
        };
        // Reflection fills a field that no code writes, an updater a volatile one, and a missing class its own.
        !self.program.writes(field).is_empty()
            && self.program.field(field).class.is_some()
            && !self.program.field(field).access.contains(Access::VOLATILE)
            && !made.is_empty()
            && made.iter().all(leaves_unset)
    }

    /// Whether one of an owner's parts keeps the receiver, and the callback was only made for another of the same class.
    pub(super) fn was_given_to_other_part(&self, receiver: Obj, callback: Receiver) -> bool {
        let program = self.program;
        let is_owned = |&field: &FieldId| program.field_facts(field).is_owned;
        let holders =
            || self.path(receiver).skip(1).map_while(|part| self.term(part).field().filter(is_owned));
        let is_part =
            |field| program.field_type(field).is_some_and(|class| !program.hierarchy.is_general(class));
        let Some(part) = holders().find(|&field| is_part(field)) else { return false };
        let site = match callback {
            Receiver::Lambda(site) => Some(site),
            Receiver::Exactly(class) => {
                program.class_named(class).and_then(|it| program.only_maker_of_local(it))
            }
            Receiver::Within(_) => None,
        };
        site.and_then(|site| program.only_receiver_of(site)).filter(is_owned).is_some_and(|other| {
            holders().all(|field| field != other)
                && program.field_type(other) == program.field_type(part)
                && self
                    .path(receiver)
                    .find_map(|it| self.term(it).field())
                    .is_some_and(|it| program.is_filled_directly(it))
        })
    }
}
