//! The first use of a class, which waits for its initialisation.

use super::heap::{Obj, Term};
use super::pairs::Held;
use super::walk::{Point, Walk};
use crate::lift::ir::OpIndex;
use crate::name::Name;
use crate::program::{ClassId, Code};

impl Walk<'_, '_> {
    /// The class that a constant string, or a class literal's name, stands for.
    pub(super) fn class_named_by(&self, name: Obj) -> Option<ClassId> {
        match self.heap.term(self.heap.path(name).last()?) {
            Term::Text(text) => self.heap.program.class_spelt(text),
            Term::Class(name) => self.heap.program.class_named(name),
            _ => None,
        }
    }

    /// Whether the thread holds what an initialiser could want.
    pub(super) fn can_wait_for_class(&self, point: &Point) -> bool {
        self.tracks_classes(point.place.frame)
            || (self.frame(point.place.frame).is_own
                && point.state.held.iter().any(|held| self.heap.is_global(held.lock)))
    }

    /// The first use of a class waits for its initialisation. `user` is a class that is initialised already.
    pub(super) fn use_class(&mut self, point: &Point, class: ClassId, user: Option<Name>) {
        let program = self.heap.program;
        let name = program.class_name(class);
        let is_done = || {
            user.is_some_and(|user| {
                user == name || (program.hierarchy.is_subtype(user, name) && !program.is_interface(class))
            })
        };
        // An internal class that a singleton uses under its lock is mostly used nowhere else.
        let has_other_users = || {
            let is_plain =
                |held: &Held| matches!(self.heap.term(held.lock.object), Term::Static(_) | Term::Class(_));
            program.is_visible(class)
                || self.tracks_classes(point.place.frame)
                || point.state.held.iter().any(is_plain)
        };
        if self.can_wait_for_class(point)
            && has_other_users()
            && !is_done()
            && program.has_initialisation(class)
            && (self.tracks_classes(point.place.frame) || !self.has_used_class(point, class))
        {
            let lock = self.heap.initialisation(class);
            self.want(point, lock);
        }
    }

    /// Whether the thread has waited for the class already. What the callers did cannot count, since one visit
    /// stands for all of them.
    fn has_used_class(&self, point: &Point, class: ClassId) -> bool {
        let code = self.heap.program.code(self.summary.method(point.place.frame));
        point.state.held.iter().any(|held| self.heap.home_of(held.lock.object) == Some(class))
            || (self.heap.program.is_concrete(class)
                && is_given_instance(code, self.heap.program.class_name(class)))
            || point.place.op.is_some_and(|op| self.is_used_before(code, op, class))
    }

    /// On every way through the method.
    fn is_used_before(&self, code: Code<'_>, here: OpIndex, class: ClassId) -> bool {
        let (program, body) = (self.heap.program, code.body);
        let mut uses: Vec<_> =
            (0..here).filter(|&op| program.class_used_by(code, op) == Some(class)).collect();
        if uses.is_empty() {
            return false;
        }
        let is_before = body.blocks_before(here);
        let goes_on = |&handler: &_| handler == body.block_of(here) || is_before[handler as usize];
        uses.retain(|&op| !body.handlers(body.block_of(op)).iter().any(goes_on));
        !uses.is_empty() && !body.leads(None, here, &uses)
    }
}

/// Whether the method has a parameter of the class that it does not test for `null`.
fn is_given_instance(code: Code<'_>, class: Name) -> bool {
    let is_tested = |value| {
        code.body.indexed_ops().any(|(op, _)| code.body.tests_null(op) && code.tested_by(op) == Some(value))
    };
    (0..code.method.parameter_count).any(|index| {
        code.parameter_type(index as u8) == Some(class)
            && !code.body.parameter(index.into()).is_some_and(is_tested)
    })
}
