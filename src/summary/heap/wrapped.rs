//! A lock that is made only to be handed to a new wrapper, as in `guard = new Guard(new ReentrantLock())`,
//! or in a constructor's `this(new ReentrantLock())`.
//!
//! The heap knows it by its allocation. But the wrapper's own methods know it by their field, and a factory
//! makes all such locks in one place. So it goes by the wrapper's name.

use super::{Heap, Obj, Run, Term};

impl Heap<'_> {
    /// The wrapper's field that has the lock, as a path.
    pub fn as_wrapped(&mut self, lock: Obj) -> Option<Obj> {
        let (mut env, site) = self.allocation(lock).filter(|&(env, _)| self.env(env).run == Run::PAST)?;
        let mut wrapper = self.value(env, self.program.wrapper_made_for(site)?);
        // A factory's caller may keep the wrapper in a field.
        while self.allocation(wrapper).is_some()
            && let Term::Local(caller, result) = self.term(self.env(env).call)
        {
            let kept = self.value(caller, result);
            if kept != wrapper && !self.definitions(kept).contains(&wrapper) {
                break;
            }
            (env, wrapper) = (caller, kept);
        }
        let (program, wrapper) = (self.program, self.bare(wrapper));
        let field = program.instance_fields(self.type_of(wrapper)?).find(|&field| {
            let kept = program.field_facts(field).is_injected.then(|| self.field(wrapper, field));
            kept.is_some_and(|kept| self.bare(kept) == self.bare(lock))
        })?;
        Some(self.intern(Term::Field(wrapper, field))).filter(|&path| path != Obj::UNKNOWN)
    }
}
