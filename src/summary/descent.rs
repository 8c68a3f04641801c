//! Whether a walk enters a method that a call can run, and with which frame.

use super::Traits;
use super::calls::Route;
use super::facts::Facts;
use super::heap::{Certainty, Obj, Objs, Run, Term};
use super::pairs::*;
use super::queue::Call;
use super::reach::{UNREACHABLE, doubt_of_call};
use super::relevance::Positions;
use super::walk::{Horizon, Point, Walk};
use crate::limits::{
    DOUBT, DOUBT_OF_GUESS, DOUBT_OF_RECURSION, DOUBT_OF_REMOTE, DOUBT_OF_TASK, GUESSES, ORDERED_TURNS,
    RECENT_CALLS, RECENT_ORDERED_CALLS, TURNS,
};
use crate::models::ThreadKind;
use crate::name::Name;
use crate::program::{MethodId, OpSite, Origin};

/// A method as one call would enter it.
struct Descent {
    method: MethodId,
    doubt: u32,
    guesses: u32,
    is_own: bool,
    /// It calls an argument that can reach a lock.
    passes_task: bool,
    tracks_classes: bool,
}

/// Why a call is entered.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reason {
    Needed,
    /// Only if the class has calls to spare.
    Free,
}

impl Walk<'_, '_> {
    pub(super) fn descend(&mut self, point: &Point, method: MethodId, args: Objs, route: Route) {
        let caller = self.frame(point.place.frame);
        let Some(descent) = self.descent(point, &caller, method, &args, route) else { return };
        let horizon = self.horizon(&point.state.held, &caller);
        let reason = match horizon {
            Some(horizon) => self.reason_under_lock(point, &caller, &descent, horizon),
            None => self.reason_with_no_lock(&caller, &descent),
        };
        let Some(reason) = reason else { return };
        let marks = self.heap.program.marks(method);
        let frame = Frame {
            caller: Some(point.place),
            method,
            via: Via::Call { certainty: route.certainty, receiver: route.receiver },
            depth: caller.depth + 1,
            doubt: descent.doubt,
            guesses: descent.guesses,
            is_own: descent.is_own,
            is_non_blocking: caller.is_non_blocking || marks.is_non_blocking || route.is_over,
            is_lockless: caller.is_lockless || (marks.is_lockless && descent.is_own),
            ..caller
        };
        let (held, thread) = (point.state.held.clone(), point.state.thread);
        let call = Call {
            frame,
            args,
            result: route.call,
            is_free: reason == Reason::Free,
            held,
            facts: self.facts_for_callee(point, method),
            thread,
            epoch: point.epoch,
        };
        let shared = self.on_shared_objects(point, &call);
        self.enqueue(call, horizon);
        if let Some(shared) = shared {
            self.enqueue(shared, horizon);
        }
    }

    /// The futures that are complete, but for those whose field the method fills anew.
    fn facts_for_callee(&self, point: &Point, method: MethodId) -> Facts {
        Facts::of_done(point.state.facts.done().filter(|&future| !self.heap.is_replaced_in(method, future)))
    }

    /// `None` if the method can lead nowhere, or is running too often already.
    fn descent(
        &mut self,
        point: &Point,
        caller: &Frame,
        method: MethodId,
        args: &[Obj],
        route: Route,
    ) -> Option<Descent> {
        let (program, reach) = (self.heap.program, &self.summariser.reach);
        // Classes that were compiled against different versions can call an instance method as a static one.
        if args.is_empty() && !program.method(method).is_static() {
            return None;
        }
        let traits = reach.traits(method);
        let passes_task = traits.contains(Traits::CALLS_ARGUMENT) && self.passes_task(point, method, args);
        let tracks_classes = self.tracks_classes(point.place.frame);
        if (reach.distance(method) == UNREACHABLE && !passes_task && !tracks_classes)
            || !program.has_body(method)
            || program.marks(method).is_skipped
        {
            return None;
        }
        let (most_turns, recent) =
            if caller.is_ordered { (ORDERED_TURNS, RECENT_ORDERED_CALLS) } else { (TURNS, RECENT_CALLS) };
        let turns = self.turns(point.place, method, recent);
        if turns >= most_turns {
            return None;
        }
        let is_guess = route.certainty >= Certainty::Guess;
        let of_call =
            |op| doubt_of_call(program, caller.method, program.code(caller.method).occasion_at(op), method);
        let doubt = caller.doubt
            + point.place.op.map_or(0, of_call)
            + u32::from(turns > 0 && !caller.is_ordered) * DOUBT_OF_RECURSION
            + u32::from(is_guess) * DOUBT_OF_GUESS
            + u32::from(route.certainty == Certainty::Remote) * DOUBT_OF_REMOTE;
        let needs_caller = || {
            let has_local_receiver =
                || !program.method(method).is_static() && self.heap.allocation(args[0]).is_some();
            // A task that it starts and waits for may need what is held here.
            let waits_for_task = traits.contains(Traits::ORDERS)
                && !point.state.held.is_empty()
                && self.summariser.goals.waits_at_once(method);
            // Under a lock too, it would add a fifth to all pairs. But a signal needs the locks that are held.
            let opens_part = || {
                traits.contains(Traits::OPENS)
                    && (!point.state.holds_lock() || traits.contains(Traits::SIGNALS))
                    && self.is_on_confined_part(method, args)
            };
            let is_off_its_thread = || {
                point.state.thread.is_ui() == Some(false)
                    && program.marks(method).thread == Some(ThreadKind::Ui)
            };
            passes_task
                || waits_for_task
                || is_off_its_thread()
                || traits.contains(Traits::LOCKS_ARGUMENT)
                || (route.is_task && !is_guess)
                || (caller.is_ordered && (route.call != Obj::UNKNOWN || has_local_receiver()))
                || opens_part()
                || point
                    .place
                    .op
                    .is_some_and(|op| program.passes_no_timeout(OpSite { method: caller.method, op }, method))
        };
        let is_own = caller.is_own && (!program.is_entry(method) || needs_caller() || self.is_exhaustive);
        let guesses = caller.guesses + u32::from(is_guess);
        Some(Descent { method, doubt, guesses, is_own, passes_task, tracks_classes })
    }

    /// Whether only its owner has the receiver, so that the method's own walk cannot stand for this call.
    fn is_on_confined_part(&self, method: MethodId, args: &[Obj]) -> bool {
        let (heap, program) = (&self.heap, self.heap.program);
        let field = args.first().and_then(|&receiver| heap.term(heap.bare(receiver)).field());
        !program.method(method).is_static() && field.is_some_and(|field| program.is_confined(field))
    }

    fn reason_under_lock(
        &mut self,
        point: &Point,
        caller: &Frame,
        descent: &Descent,
        horizon: Horizon,
    ) -> Option<Reason> {
        let &Descent { method, passes_task, .. } = descent;
        let (distance, strayed) = (self.summariser.reach.distance(method), descent.doubt - horizon.doubt);
        let to_lock = strayed + if passes_task { 0 } else { u32::from(distance) };
        let is_near = to_lock <= DOUBT && descent.guesses - horizon.guesses <= GUESSES;
        self.summary.gaps.is_pruned |= !is_near && distance != UNREACHABLE;
        if descent.tracks_classes {
            return Some(Reason::Needed);
        }
        // An entry point on the UI thread is walked as that anyway.
        let is_covered = !descent.is_own
            && self.heap.program.marks(method).thread == Some(ThreadKind::Ui)
            && !caller.is_lockless
            && point.state.held.iter().all(|held| Some(held.lock) == Thread::Ui.queue());
        if !is_near || is_covered {
            return None;
        }
        let is_needed = (passes_task && strayed <= DOUBT_OF_TASK)
            || self.is_exhaustive
            || caller.is_lockless
            || self.is_neighbour(point, to_lock)
            || self.leads_to_goal(point, method, descent.doubt);
        if is_needed { Some(Reason::Needed) } else { self.has_free_calls(caller).then_some(Reason::Free) }
    }

    fn reason_with_no_lock(&self, caller: &Frame, descent: &Descent) -> Option<Reason> {
        let reach = &self.summariser.reach;
        let opens = reach.traits(descent.method).contains(Traits::OPENS)
            || descent.passes_task
            || (caller.is_ordered && reach.distance(descent.method) == 0);
        let is_needed = descent.doubt <= DOUBT || descent.tracks_classes || caller.is_ordered;
        ((descent.is_own && opens) || descent.tracks_classes).then_some(if is_needed {
            Reason::Needed
        } else {
            Reason::Free
        })
    }

    /// Leaves open the arguments that are unknown or can change no pair.
    pub(super) fn keep_telling_arguments(&mut self, Call { frame, args, .. }: &mut Call) {
        let (program, method) = (self.heap.program, frame.method);
        let declaration = program.method(method);
        if args.len() != usize::from(declaration.parameter_count) {
            args.resize(declaration.parameter_count.into(), Obj::UNKNOWN);
        }
        let relevant =
            if frame.is_ordered { Positions::ALL } else { self.summariser.relevant[method.index()] };
        for (index, arg) in args.iter_mut().enumerate() {
            if *arg == Obj::UNKNOWN || !relevant.contains(index) {
                *arg = self.heap.intern(Term::Param(method, index as u8, Run::WALKED));
            }
        }
        if !declaration.is_static() {
            args[0] = self.heap.narrow(args[0], program.class_name(program.owner(method)));
        }
    }

    /// Whether an argument is a lambda or an object whose own methods can reach a lock.
    fn passes_task(&mut self, point: &Point, method: MethodId, args: &[Obj]) -> bool {
        let (program, reach) = (self.heap.program, &self.summariser.reach);
        let can_lock = |class| {
            !program.hierarchy.is_general(class)
                && program.class_named(class).is_some_and(|class| reach.can_lock(class))
        };
        // As in `closeQuietly(connection)`: only the caller knows more than the general type.
        let forgets_type = |index: usize| {
            let declared = || program.code(method).parameter_type(index as u8);
            point.state.holds_lock()
                && declared().is_some_and(|it| it != Name::OBJECT && program.hierarchy.is_general(it))
        };
        args.iter().enumerate().skip(usize::from(!program.method(method).is_static())).any(|(index, &arg)| {
            let made = self.heap.definitions(arg).first().and_then(|&made| self.heap.allocation(made));
            if let Some((_, site)) = made.filter(|&(_, site)| program.lambda_at(site).is_some()) {
                return reach.step(site.method, site.op).is_some();
            }
            let is_known = made.is_some() || matches!(self.heap.term(self.heap.bare(arg)), Term::This(..));
            if !is_known && !forgets_type(index) {
                return false;
            }
            let class = self.heap.type_of(arg).filter(|&class| !program.hierarchy.is_general(class));
            if !is_known && class.is_none() {
                let origins = self.heap.flow_of(arg).map_or(&[][..], |flow| &program.origins(flow).list);
                return origins.iter().any(|&origin| match origin {
                    Origin::Made(site) if program.lambda_at(site).is_some() => {
                        reach.step(site.method, site.op).is_some()
                    }
                    _ => program.origin_class(origin).is_some_and(|(class, _)| can_lock(class)),
                });
            }
            class.is_some_and(can_lock) || self.heap.role(arg).is_some_and(|made| made.of != Obj::UNKNOWN)
        })
    }

    /// How often the method is among the last `depth` calls on the way to `place`.
    fn turns(&self, place: Place, method: MethodId, depth: usize) -> usize {
        let frames = self.summary.frames_up(place).take(depth);
        frames.filter(|frame| frame.method == method && !frame.via.starts_thread()).count()
    }
}
