//! One object cannot be taken for two types that no class has both of, or run code that it does not have.

use super::{Attempt, Refutation};
use crate::finding::Confidence;
use crate::lift::ir::{Invoke, OpKind};
use crate::limits::REPLAYED_CALLS;
use crate::name::Name;
use crate::program::{ClassId, Code, MethodId, Origin, Others, Program};
use crate::summary::{Obj, Term, Via};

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

    /// Whether the way guesses that an object's own part keeps another like that object, though nothing puts one there.
    pub(super) fn assumes_owner_inside_part(&mut self, thread: usize) -> bool {
        let (program, way) = (self.program, self.ways[thread]);
        let frames = way.summary.frames_up(way.pair.at).take(REPLAYED_CALLS);
        frames.filter(|frame| frame.via.is_guess()).any(|frame| {
            let Via::Call { receiver, .. } = frame.via else { return false };
            let (kept, class) = (self.import(thread, receiver), program.owner(frame.method));
            let heap = &self.unifier.heap;
            let is_owner = |root| matches!(heap.term(root), Term::This(own, _) if own == class);
            heap.path(kept).last().is_some_and(is_owner)
                && heap.part_with(kept).is_some()
                && heap.flow_of(kept).map(|flow| program.origins(flow)).is_some_and(|origins| {
                    origins.others < Others::Any
                        && !origins.list.iter().any(|&it| runs_code_of(program, it, class))
                })
                && !passes_itself_on(program, class)
        })
    }

    /// Whether the way assumes a target that the receiver, as the meeting makes it, does not have.
    pub(super) fn assumes_wrong_target(&mut self, thread: usize) -> bool {
        let way = self.ways[thread];
        let frames = way.summary.frames_up(way.pair.at).take(REPLAYED_CALLS);
        frames.filter(|frame| frame.via.is_assumed()).any(|frame| {
            let Via::Call { receiver, .. } = frame.via else { return false };
            let receiver = self.resolved(thread, receiver);
            let made = self.unifier.heap.definitions(receiver);
            self.unifier.heap.is_unset(receiver)
                || (!made.is_empty() && made.iter().all(|&made| self.cannot_run(made, frame.method)))
        })
    }

    /// Whether no call on the allocation goes straight to the method.
    fn cannot_run(&mut self, made: Obj, method: MethodId) -> bool {
        let (program, heap) = (self.program, &mut self.unifier.heap);
        let Some(class) = heap.made_class(made) else { return false };
        !program.may_be(class, program.class_name(program.owner(method)))
            && match heap.lambda_call(made) {
                Some((callee, ..)) => {
                    callee.model().is_none() && callee.only_target().is_some_and(|body| body != method)
                }
                // A library's wrapper passes the call on.
                None => program.class_named(class).is_some() && heap.role(made).is_none(),
            }
    }

    fn is_made_as_other(&mut self, object: Obj, class: Name) -> bool {
        let (program, made) = (self.program, self.unifier.heap.definitions(object));
        let is_other = |&made: &Obj| {
            self.unifier.heap.made_class(made).is_some_and(|exact| !program.may_be(exact, class))
        };
        !made.is_empty() && made.iter().all(is_other)
    }
}

/// Whether the class's code gives `this` to a call or a lambda, and so perhaps to a part by a way that is not followed.
fn passes_itself_on(program: &Program, class: ClassId) -> bool {
    let passes = |code: Code<'_>| {
        code.body.ops.iter().any(|op| {
            let has_receiver =
                matches!(op.kind, OpKind::Call(_, Invoke::Special | Invoke::Virtual) | OpKind::PutField(_));
            !matches!(op.kind, OpKind::Return | OpKind::MonitorEnter | OpKind::MonitorExit)
                && code.body.operands(op).iter().skip(has_receiver.into()).any(|&it| code.is_this(it))
        })
    };
    program.specific_methods(program.class_name(class)).map(|method| program.code(method)).any(passes)
}

/// Whether the origin is a lambda of the class, or may be an object of it.
fn runs_code_of(program: &Program, origin: Origin, class: ClassId) -> bool {
    let own = match origin {
        Origin::Made(site) if let Some((_, body)) = program.lambda_at(site) => Some(body.member.owner),
        _ => program.origin_class(origin).map(|(made, _)| made),
    };
    own.is_some_and(|own| program.hierarchy.are_related(own, program.class_name(class)))
}
