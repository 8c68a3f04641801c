//! Reads a thread's way off the frames of a summary, as steps that a person can follow.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::waits_for_itself;
use crate::finding::{Site, Step, StepKind};
use crate::lift::ir::{Access, MemberRef};
use crate::models::{BlockKind, Role};
use crate::name::Name;
use crate::program::{Program, simple_name};
use crate::summary::{
    Certainty, Frame, FrameId, Heap, Held, Hold, Lock, LockKind, Obj, Pair, Place, Run, Summary, Thread, Via,
};

#[derive(Clone, Copy)]
pub struct Tracer<'a> {
    pub program: &'a Program,
    pub summary: &'a Summary,
    /// What a finding calls its locks, so that all its threads use one name for each.
    pub labels: &'a [(Lock, String)],
}

impl Tracer<'_> {
    pub fn site(&self, place: Place) -> Site {
        let site = self.program.site(self.summary.method(place.frame), place.op);
        // A class with no initialiser borrows another method's line.
        match self.summary.frame(place.frame).via {
            Via::Superclass => Site { method: Name::CLASS_INITIALISER.to_string(), ..site },
            _ => site,
        }
    }

    /// A step that stands alone, among a finding's other sites.
    pub fn aside(&self, place: Place, text: String) -> Step {
        Step { kind: StepKind::Call, site: self.site(place), text, depth: 0 }
    }

    /// The last place on the way to `place` that is in the inputs.
    pub fn last_in_inputs(&self, place: Place) -> Option<Place> {
        self.summary.stack(place).find(|place| self.program.in_inputs(self.summary.method(place.frame)))
    }

    /// The lock's short name, or its access path if it has none or several.
    pub fn label(&self, lock: Lock) -> String {
        if let Some((_, label)) = self.labels.iter().find(|(known, _)| *known == lock) {
            return label.clone();
        }
        match self.summary.names_of(lock) {
            [named] => named.name.label(self.program).short,
            _ => self.path(lock.object),
        }
    }

    pub fn path(&self, object: Obj) -> String {
        let (mut heap, object) = self.in_own_heap(object);
        heap.describe(object, true)
    }

    /// A new heap with only this object in it, for questions that the summary's terms cannot answer.
    pub fn in_own_heap(&self, object: Obj) -> (Heap<'_>, Obj) {
        let mut heap = Heap::new(self.program);
        let object = heap.import(&self.summary.terms, object, Run::WALKED, &mut FxHashMap::default());
        (heap, object)
    }

    /// The lock in a sentence: "`Pool`", "the read lock of `Cache.rw`".
    pub fn phrase(&self, lock: Lock) -> String {
        let label = self.label(lock);
        match lock.kind {
            LockKind::Init => format!("the initialisation of `{}`", label.trim_end_matches(".<clinit>")),
            LockKind::Queue if Some(lock) == Thread::Ui.queue() => "the UI thread".into(),
            LockKind::Queue => format!("the thread of `{label}`"),
            LockKind::Event if self.summary.terms.is_room(lock.object) => format!("room in `{label}`"),
            LockKind::Event if lock.object == Obj::SHUTDOWN => "a shutdown hook".into(),
            LockKind::Event
                if matches!(self.role(lock.object), Some(Role::Serial | Role::Pool | Role::FixedPool)) =>
            {
                format!("a task of `{label}`")
            }
            kind => in_mode(kind, &label),
        }
    }

    /// [`Tracer::ending`] in a sentence that has named `held`: "wants another `Pool`".
    pub fn ending_after(&self, held: &Held, pair: &Pair) -> String {
        let is_sibling = |lock: &Lock| {
            lock.kind.is_real()
                && self.label(*lock) == self.label(held.lock)
                && !waits_for_itself(self.summary, pair)
        };
        match pair.wanted.filter(is_sibling) {
            Some(lock) => wanting(pair, &with_mode(lock.kind, format!("another `{}`", self.label(lock)))),
            None => self.ending(pair),
        }
    }

    /// What the thread does last: "wants `Pool`", "calls `Thread.sleep`".
    pub fn ending(&self, pair: &Pair) -> String {
        match (pair.wanted, pair.blocks) {
            (Some(lock), _) if lock.kind.is_real() => wanting(pair, &self.phrase(lock)),
            (Some(lock), _) if self.summary.frame(pair.at.frame).via == Via::Superclass => {
                format!("waits for {}, its supertype", self.phrase(lock))
            }
            (Some(lock), Some(blocking)) if self.summary.names_of(lock).is_empty() => {
                format!("waits in `{}`", call_label(blocking.call))
            }
            (Some(lock), Some(blocking)) => {
                format!("waits for {} in `{}`", self.phrase(lock), call_label(blocking.call))
            }
            (Some(lock), None)
                if lock.object == Obj::SHUTDOWN
                    && let Some(call) = self.callee_name(pair.at) =>
            {
                format!("waits for {} in `{call}`", self.phrase(lock))
            }
            (Some(lock), None) => format!("waits for {}", self.awaited(pair, lock)),
            (None, Some(blocking)) if blocking.kind == BlockKind::Callbacks => {
                format!("runs others' code in `{}`", call_label(blocking.call))
            }
            (None, Some(blocking)) => format!("calls `{}`", call_label(blocking.call)),
            (None, None) => "blocks".into(),
        }
    }

    /// [`Tracer::phrase`], but for the task of a parallel stream, whose name would say little.
    pub fn awaited(&self, pair: &Pair, lock: Lock) -> String {
        let is_stream = lock.kind == LockKind::Event && self.is_parallel_stage(pair.at);
        if is_stream { "a parallel stream".into() } else { self.phrase(lock) }
    }

    fn is_parallel_stage(&self, place: Place) -> bool {
        let code = self.program.code(self.summary.method(place.frame));
        place.op.is_some_and(|op| self.program.is_parallel_stage(code, op))
    }

    pub fn callee_name(&self, place: Place) -> Option<Name> {
        Some(self.program.code(self.summary.method(place.frame)).callee_at(place.op?)?.member.name)
    }

    pub fn role(&self, object: Obj) -> Option<Role> {
        let (mut heap, object) = self.in_own_heap(object);
        Some(heap.role(object)?.role)
    }

    /// What it means to have `held`: "holds `Pool`", "initialises `Shape`".
    pub fn holding(&self, held: &Held) -> String {
        match (held.lock.kind, held.how) {
            (LockKind::Event, Hold::Owed) => format!("is {}", self.owing(held)),
            (LockKind::Event, _) if self.is_parallel_stage(held.at) => "works for that stream".into(),
            (LockKind::Queue, _) => format!("occupies {}", self.phrase(held.lock)),
            (LockKind::Event | LockKind::Init, _) => format!("runs {}", self.phrase(held.lock)),
            _ => format!("holds {}", self.phrase(held.lock)),
        }
    }

    /// [`Tracer::holding`] at a further place.
    pub fn also_holding(&self, held: &Held) -> String {
        match (held.lock.kind, held.how) {
            (LockKind::Event, Hold::Owed) => format!("is also {}", self.owing(held)),
            _ => format!("also {}", self.holding(held)),
        }
    }

    fn owing(&self, held: &Held) -> String {
        let verb = if self.summary.terms.is_room(held.lock.object) { "take from" } else { "signal" };
        format!("on its way to {verb} `{}`", self.label(held.lock))
    }

    /// From the entry point to the pair. `holds` is the lock that the finding is about.
    pub fn steps(&self, pair: &Pair, holds: Option<&Held>) -> Vec<Step> {
        let mut stack: Vec<Place> = self.summary.stack(pair.at).collect();
        stack.reverse();
        stack.retain(|&place| place == pair.at || !self.is_plumbing(place.frame));
        let mut steps = Vec::new();
        for (index, &place) in stack.iter().enumerate() {
            let frame = self.summary.frame(place.frame);
            let mut add = |kind, place, text| {
                steps.push(Step { kind, site: self.site(place), text, depth: frame.depth })
            };
            for held in pair.held.iter().filter(|held| {
                held.at.frame == place.frame && (held.lock.kind.is_real() || held.lock.kind == LockKind::Init)
            }) {
                let kind = if holds.is_some_and(|holds| std::ptr::eq(holds, held)) {
                    StepKind::Hold
                } else {
                    StepKind::Acquire
                };
                let verb = match (held.how, held.lock.kind) {
                    (Hold::Assumed, _) => "expects its caller to hold",
                    (_, LockKind::Init) => "begins",
                    _ => "takes",
                };
                add(kind, held.at, format!("{verb} {}", self.phrase(held.lock)));
            }
            let Some(next) = stack.get(index + 1) else {
                // A task that has not begun has no line of its own.
                let is_queued = place.op.is_none() && matches!(frame.via, Via::HandOff { .. });
                let ending = self.ending(pair);
                match (frame.caller.filter(|_| is_queued), ending.strip_prefix("waits")) {
                    (Some(hand_off), Some(rest)) => {
                        add(StepKind::Block, hand_off, format!("leaves that work waiting{rest}"))
                    }
                    (hand_off, _) => add(StepKind::Block, hand_off.unwrap_or(place), ending),
                }
                break;
            };
            match self.summary.frame(next.frame).via {
                Via::HandOff { handle: Obj::SHUTDOWN, .. } => {
                    add(StepKind::HandOff, place, "adds a shutdown hook".into())
                }
                Via::HandOff { thread, .. } => {
                    add(StepKind::HandOff, place, format!("hands work to {}", self.thread_phrase(thread)))
                }
                Via::Callback => add(StepKind::HandOff, place, "makes a callback, to be run later".into()),
                _ if frame.strand == place.frame && frame.caller.is_some() => {}
                _ => {
                    let callee = self.program.method_label(self.summary.method(next.frame));
                    let is_in_handler =
                        place.op.is_some_and(|op| self.program.code(frame.method).is_in_handler(op));
                    let when = if is_in_handler { " after an exception" } else { "" };
                    let is_overload =
                        self.program.are_overloads(frame.method, self.summary.method(next.frame));
                    let which = if is_overload { "an overload of " } else { "" };
                    add(StepKind::Call, place, format!("calls {which}`{callee}`{when}"))
                }
            }
        }
        steps
    }

    /// A bridge or an accessor, which the source does not have.
    fn is_plumbing(&self, frame: FrameId) -> bool {
        let frame = self.summary.frame(frame);
        let method = self.program.method(frame.method);
        matches!(frame.via, Via::Call { .. })
            && method.access.contains(Access::SYNTHETIC)
            && !method.access.contains(Access::SYNCHRONIZED)
            && (method.access.contains(Access::BRIDGE) || method.name.starts_with("access$"))
    }

    fn thread_phrase(&self, thread: Thread) -> String {
        thread.queue().map_or_else(|| "another thread".into(), |queue| self.phrase(queue))
    }

    /// What the calls after `from` take their receivers to be.
    pub fn assumptions(&self, pair: &Pair, from: Place) -> Vec<String> {
        let frames = self.summary.frames_below(from.frame, pair.at);
        let mut found: Vec<String> = frames.filter_map(|frame| self.assumption(frame)).collect();
        found.reverse();
        found
    }

    fn assumption(&self, frame: &Frame) -> Option<String> {
        let Via::Call { certainty: Certainty::Sole | Certainty::Guess | Certainty::Remote, receiver } =
            frame.via
        else {
            return None;
        };
        let (program, method) = (self.program, frame.method);
        let class = simple_name(program.class_name(program.owner(method)).as_str());
        let (mut heap, receiver) = self.in_own_heap(receiver);
        let path = heap.describe(receiver, true);
        let what = match program.lambda_host(method) {
            host if host != method => format!("the lambda in `{}`", program.method_label(host)),
            _ if path == class => return None,
            _ => with_article(class),
        };
        let is_passed_on = frame.caller.is_some_and(|call| {
            let code = program.code(self.summary.method(call.frame));
            call.op.is_some_and(|op| program.function_passed(code, op).is_some())
        });
        Some(if is_passed_on {
            format!("{what} is run by the call that it is passed to")
        } else if heap.role(receiver).is_some_and(|made| made.role == Role::Thread && made.of != Obj::UNKNOWN)
        {
            format!("`{path}` runs {what}")
        } else if path.starts_with(char::is_uppercase) && !path.contains(['.', '[']) {
            format!("that `{path}` is {what}")
        } else {
            format!("`{path}` is {what}")
        })
    }
}

pub fn call_label(call: MemberRef) -> String {
    let class = simple_name(&call.owner);
    if call.name == Name::CONSTRUCTOR { format!("new {class}") } else { format!("{class}.{}", call.name) }
}

fn wanting(pair: &Pair, lock: &str) -> String {
    format!("wants {lock}{}", if pair.is_retaken { " back after waiting on it" } else { "" })
}

pub fn in_mode(kind: LockKind, label: &str) -> String {
    with_mode(kind, format!("`{label}`"))
}

fn with_mode(kind: LockKind, lock: String) -> String {
    match kind {
        LockKind::Read => format!("the read lock of {lock}"),
        LockKind::Write => format!("the write lock of {lock}"),
        _ => lock,
    }
}

pub fn capitalised(phrase: &str) -> String {
    let mut letters = phrase.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

fn with_article(class: &str) -> String {
    format!("{} `{class}`", if class.starts_with(['A', 'E', 'I', 'O']) { "an" } else { "a" })
}

/// Keeps the first of equal items.
pub fn without_repeats<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut kept = Vec::new();
    for item in items {
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    kept
}

/// One step for each further site, leaving out those of `shown`.
pub fn other_sites<'a>(
    steps: impl IntoIterator<Item = Step>,
    shown: impl IntoIterator<Item = &'a Step>,
) -> Vec<Step> {
    let mut seen: FxHashSet<Site> = shown.into_iter().map(|step| step.site.clone()).collect();
    steps.into_iter().filter(|step| seen.insert(step.site.clone())).collect()
}

/// Ends a title that names two of a cycle's threads.
pub fn through_others(threads: usize) -> &'static str {
    match threads {
        ..=2 => "",
        3 => ", through another thread",
        _ => ", through other threads",
    }
}

pub fn count_in_words(count: usize) -> String {
    ["Two", "Three", "Four", "Five", "Six"]
        .get(count.wrapping_sub(2))
        .map_or_else(|| count.to_string(), |word| (*word).to_owned())
}

/// "a, b and c".
pub fn listed(items: &[String]) -> String {
    const MOST: usize = 6;
    match items {
        [rest @ .., last] if (1..MOST).contains(&rest.len()) => format!("{} and {last}", rest.join(", ")),
        _ if items.len() > MOST => {
            format!("{} and {} more", items[..MOST - 1].join(", "), items.len() - MOST + 1)
        }
        _ => items.concat(),
    }
}
