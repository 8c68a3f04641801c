//! Which calls a walk looks at, and which methods each can run.

use super::Traits;
use super::heap::{Certainty, Choice, Number, Obj, Objs, Runner, Term};
use super::pairs::*;
use super::reach::{Step, UNREACHABLE};
use super::relevance::Positions;
use super::walk::{Point, Walk};
use crate::lift::descriptor;
use crate::lift::ir::{Invoke, MemberRef, UNKNOWN};
use crate::limits::{DOUBT, GUESSED_TARGETS, WRAPPERS};
use crate::name::Name;
use crate::program::Callee;
use crate::small::copied;

/// A call with its operands known. It is an op's own, or one that a lambda or a model makes for it.
pub(super) struct Invocation<'c> {
    pub callee: &'c Callee,
    pub invoke: Invoke,
    pub args: Objs,
    pub result: Obj,
    pub route: Route,
}

/// How the walk got from an op to an invocation.
#[derive(Clone, Copy)]
pub(super) struct Route {
    /// The least certain choice on the way, and the receiver that it was made for.
    pub certainty: Certainty,
    pub receiver: Obj,
    /// Lambdas and models passed through, which must not go on for ever.
    pub hops: u8,
    /// The callee is a task or a lambda, which only this walk sees with these captures.
    pub is_task: bool,
    /// The op's result, where the callee may return a handle that is waited for.
    pub call: Obj,
    /// The call is a wait that is over, so its code blocks no more.
    pub is_over: bool,
}

impl Route {
    pub const DIRECT: Route = Route {
        certainty: Certainty::Certain,
        receiver: Obj::UNKNOWN,
        hops: 0,
        is_task: false,
        call: Obj::UNKNOWN,
        is_over: false,
    };

    fn through(self, choice: &Choice, receiver: Obj) -> Route {
        let (certainty, receiver) = if choice.certainty > self.certainty {
            (choice.certainty, receiver)
        } else {
            (self.certainty, self.receiver)
        };
        Route { certainty, receiver, hops: self.hops + 1, ..self }
    }
}

impl Walk<'_, '_> {
    /// Whether the call can lead to a pair that this walk answers for.
    pub(super) fn is_worth_a_look(&mut self, point: &Point, step: Step) -> bool {
        if step.traits.contains(Traits::CALLS_ARGUMENT) {
            return true;
        }
        let (frame, reach) = (self.frame(point.place.frame), &self.summariser.reach);
        let is_near = match self.horizon(&point.state.held, &frame) {
            Some(horizon) => {
                let least = frame.doubt - horizon.doubt + u32::from(step.distance);
                least <= DOUBT
                    && (step.traits.contains(Traits::EVENT)
                        || self.is_neighbour(point, least)
                        || self.has_free_calls(&frame)
                        || reach.links_at(frame.method, step.op).iter().any(|link| {
                            self.leads_to_goal(point, link.other, frame.doubt + u32::from(link.doubt))
                        }))
            }
            None => step.traits.contains(Traits::OPENS) || (frame.is_ordered && step.distance == 0),
        };
        let is_worth_it = is_near || self.tracks_classes(point.place.frame);
        self.summary.gaps.is_pruned |=
            !is_worth_it && step.distance != UNREACHABLE && !point.state.held.is_empty();
        is_worth_it
    }

    pub(super) fn call_op(&mut self, point: &Point, step: Step, callee: &Callee, invoke: Invoke) {
        if !self.is_worth_a_look(point, step) {
            return;
        }
        let frame = self.frame(point.place.frame);
        let links = self.summariser.reach.links_at(frame.method, step.op);
        links.iter().take(GUESSED_TARGETS).for_each(|link| self.heap.program.prefetch(link.other));
        let code = self.heap.program.code(frame.method);
        if !point.state.held.is_empty()
            && callee.declared.is_none()
            && let Some((function, methods)) = self.heap.program.function_passed(code, step.op)
        {
            let function = self.heap.value(frame.env, function);
            let choices = self.heap.task_runners(function, methods);
            self.run_task(
                point,
                function,
                &choices,
                &[],
                Route { certainty: Certainty::Guess, receiver: function, ..Route::DIRECT },
            );
        }
        let needs_all = frame.is_ordered
            || step.traits.intersects(Traits::EVENT | Traits::CALLS_ARGUMENT | Traits::SIGNALS)
            || callee.model().is_some();
        let receiver = if invoke == Invoke::Virtual && (links.len() != 1 || callee.only_target().is_none()) {
            Positions::RECEIVER
        } else {
            Positions::default()
        };
        let needed = links.iter().fold(if needs_all { Positions::ALL } else { receiver }, |all, link| {
            all | self.summariser.relevant[link.other.index()]
        });
        let mut args = Objs::new();
        for (index, &value) in code.operands(step.op).iter().enumerate() {
            args.push(match index {
                _ if !needed.contains(index) => Obj::UNKNOWN,
                0 if invoke != Invoke::Static => self.heap.operand(frame.env, value, step.op),
                _ if let Some(truth) = point.state.facts.truth_of_argument(code.body, step.op, value)
                    && descriptor::parameters(&callee.member.descriptor)
                        .nth(index - usize::from(invoke != Invoke::Static))
                        == Some("Z") =>
                {
                    self.heap.intern(Term::Int(Number(truth.into())))
                }
                _ => self.heap.argument(frame.env, value, step.op),
            });
        }
        // The thread that a constructor starts runs on when its object is in a field.
        if callee.member.name == Name::CONSTRUCTOR && step.traits.contains(Traits::ORDERS) && !args.is_empty()
        {
            args[0] = self.heap.value(frame.env, code.operands(step.op)[0]);
        }
        let hands_off = callee.model().is_some_and(|model| model.runs.is_some() || model.awaits.is_some());
        let result = match code.body.op(step.op).result {
            _ if !hands_off => Obj::UNKNOWN,
            // A call that waits for its own task needs a handle, though it returns nothing.
            UNKNOWN => args.last().copied().unwrap_or(Obj::UNKNOWN),
            result => self.heap.value(frame.env, result),
        };
        let gives_handle = step.traits.contains(Traits::ORDERS)
            && callee
                .methods(invoke == Invoke::Virtual)
                .any(|method| self.heap.program.returns_handle(method));
        let call = if gives_handle {
            self.heap.intern(Term::Local(frame.env, code.body.op(step.op).result))
        } else {
            Obj::UNKNOWN
        };
        let mut invocation =
            Invocation { callee, invoke, args, result, route: Route { call, ..Route::DIRECT } };
        invocation.route.is_over = hands_off && self.is_wait_over(point, &invocation);
        match step.traits.contains(Traits::REFINES) {
            true => self.dispatch(point, &invocation),
            false => self.invoke(point, &invocation),
        }
    }

    fn invoke(&mut self, point: &Point, invocation: &Invocation<'_>) {
        let callee = invocation.callee;
        if let Some(model) = callee.model() {
            self.apply(point, invocation, model);
        }
        if callee.is_replaced_by_model() {
            return;
        }
        match (invocation.invoke, callee.declared) {
            (Invoke::Virtual, _) => self.dispatch(point, invocation),
            (_, Some(method)) => self.descend(point, method, copied(&invocation.args), invocation.route),
            (_, None) => {}
        }
    }

    pub(super) fn dispatch(&mut self, point: &Point, invocation: &Invocation<'_>) {
        let Some((&receiver, rest)) = invocation.args.split_first() else { return };
        let program = self.heap.program;
        let choices = self.heap.dispatch(invocation.callee, receiver);
        let call = point.place.op.filter(|_| invocation.route.hops == 0 && choices.len() > 1);
        let tests_before = |op| {
            let code = program.code(self.summary.method(point.place.frame));
            (code.types_ruled_out(op), code.hooks_before(op))
        };
        let (ruled_out, hooks) = call.map(tests_before).unwrap_or_default();
        let is_ruled_out = |choice: &Choice| {
            let Runner::Method(method) = choice.runner else { return false };
            let class = || program.class_name(program.owner(method));
            ruled_out.iter().any(|&name| program.hierarchy.is_subtype(class(), name))
                || hooks.iter().any(|&(hook, needed)| program.fixed_answer(class(), hook) == Some(!needed))
        };
        for choice in choices.iter().filter(|choice| !is_ruled_out(choice)) {
            self.run_choice(
                point,
                choice,
                rest,
                invocation.result,
                invocation.route.through(choice, receiver),
            );
        }
    }

    /// Runs each method that `task` can stand for.
    pub(super) fn run_task(
        &mut self,
        point: &Point,
        task: Obj,
        choices: &[Choice],
        args: &[Obj],
        route: Route,
    ) {
        for choice in choices {
            self.run_choice(
                point,
                choice,
                args,
                Obj::UNKNOWN,
                Route { is_task: true, ..route.through(choice, task) },
            );
        }
    }

    #[inline]
    fn run_choice(&mut self, point: &Point, choice: &Choice, rest: &[Obj], result: Obj, route: Route) {
        if route.hops > 2 * WRAPPERS {
            return;
        }
        let with_receiver = || {
            let mut args = Objs::from_elem(choice.receiver, 1);
            rest.iter().for_each(|&arg| args.push(arg));
            args
        };
        match &choice.runner {
            Runner::Method(method) => self.descend(point, *method, with_receiver(), route),
            &Runner::Model(MemberRef { owner, name, descriptor }) => {
                let callee = self.heap.program.callee_on(owner, name, descriptor);
                self.invoke(
                    point,
                    &Invocation { callee, invoke: Invoke::Virtual, args: with_receiver(), result, route },
                );
            }
            Runner::Lambda => {
                let Some((callee, invoke, mut args)) = self.heap.lambda_call(choice.receiver) else { return };
                args.extend_from_slice(rest);
                args.resize(
                    descriptor::parameters(&callee.member.descriptor).count()
                        + usize::from(invoke != Invoke::Static),
                    Obj::UNKNOWN,
                );
                callee.declared.inspect(|&body| self.heap.cast_elements(&mut args, body));
                if let Some(method) = callee
                    .declared
                    .filter(|_| invoke == Invoke::Static || callee.member.name == Name::CONSTRUCTOR)
                {
                    let caller = self.heap.program.code(self.summary.method(point.place.frame)).class_name();
                    let is_same_thread = !matches!(self.frame(point.place.frame).via, Via::HandOff { .. });
                    self.use_class(point, self.heap.program.owner(method), is_same_thread.then_some(caller));
                }
                self.invoke(
                    point,
                    &Invocation { callee, invoke, args, result, route: Route { is_task: true, ..route } },
                );
            }
        }
    }
}
