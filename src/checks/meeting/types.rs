//! One object cannot be taken for two types that no class has both of.

use super::{Attempt, Refutation};
use crate::finding::Confidence;
use crate::limits::REPLAYED_CALLS;
use crate::name::Name;
use crate::summary::{Obj, Via};

impl Attempt<'_, '_> {
    pub(super) fn check_types(&mut self) -> Result<(), Refutation> {
        let program = self.program;
        let is_interface = |name| program.class_named(name).map(|class| program.is_interface(class));
        let views = self.views();
        for &(object, class) in views.iter().filter(|&&(_, name)| is_interface(name) == Some(false)) {
            if self.is_made_as_other(object, class) {
                return Err(Refutation::DifferentObjects);
            }
            for &(_, other) in views.iter().filter(|view| view.0 == object) {
                let has_both = |&heir: &_| program.hierarchy.is_subtype(program.class_name(heir), other);
                match is_interface(other) {
                    _ if program.hierarchy.are_related(class, other) => {}
                    Some(false) => return Err(Refutation::DifferentObjects),
                    // Outside code could write such a class.
                    Some(true) if !program.hierarchy.subtypes(class).iter().any(has_both) => {
                        self.at_most(Confidence::Low)
                    }
                    _ => {}
                }
            }
        }
        Ok(())
    }

    /// Each receiver and lock on the ways, with each type that it is declared or taken to have.
    fn views(&mut self) -> Vec<(Obj, Name)> {
        let mut views = Vec::new();
        for (thread, way) in self.ways.iter().enumerate() {
            let mut objects = vec![way.held_object, way.wanted_object];
            for place in way.summary.stack(way.pair.at).take(REPLAYED_CALLS) {
                let frame = way.summary.frame(place.frame);
                let env = way.summary.terms.env(frame.env);
                if !self.program.method(env.method).is_static() {
                    objects.push(env.args[0]);
                }
                if let Via::Call { receiver, .. } = frame.via {
                    objects.push(receiver);
                }
            }
            for object in objects {
                let object = self.import(thread, object);
                let resolved = self.unifier.resolve(object);
                for seen in [object, self.unifier.heap.bare(object)] {
                    let view = self.unifier.heap.type_of(seen).map(|name| (resolved, name));
                    views.extend(view.filter(|view| resolved != Obj::UNKNOWN && !views.contains(view)));
                }
            }
        }
        views
    }

    fn is_made_as_other(&mut self, object: Obj, class: Name) -> bool {
        let (program, made) = (self.program, self.unifier.heap.definitions(object));
        let is_other = |&made: &Obj| {
            self.unifier.heap.made_class(made).is_some_and(|exact| !program.may_be(exact, class))
        };
        !made.is_empty() && made.iter().all(is_other)
    }
}
