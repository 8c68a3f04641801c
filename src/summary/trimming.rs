//! Cuts a walk's summary down to the calls and objects on the ways to its pairs, signals and joins.
//!
//! All summaries are in memory at once, and half of a walk's calls lead to none of those.

use smallvec::SmallVec;

use super::heap::{Obj, Places, TermPlaces, Terms};
use super::pairs::*;

/// One serves all walks of a thread in turn, to spare allocations.
#[derive(Default)]
pub(super) struct Trimmer {
    frames: Places,
    terms: TermPlaces,
}

impl Trimmer {
    /// Calls and objects keep their order. It takes the pairs and the gaps out of `walked`.
    pub fn trim(&mut self, walked: &mut Summary, terms: &Terms) -> Summary {
        self.frames.drop_all(walked.frames.len());
        self.terms.drop_all(terms);
        self.keep_all_named(walked, terms);
        let (terms, frames) = (self.terms.settle(terms), self.frames.settle());
        let object = |old| self.terms.object(old);
        let signal = |old: &Signal| Signal { object: object(old.object), at: self.place(old.at) };
        let join = |old: &Join| Join { handle: object(old.handle), at: self.place(old.at) };
        let named = |old: Named| Named { object: object(old.object), ..old };
        let names =
            |(lock, names): (Lock, SmallVec<_>)| (self.lock(lock), names.into_iter().map(named).collect());
        let conditions = |(place, facts): (Place, SmallVec<_>)| {
            (self.place(place), facts.into_iter().map(|(old, truth)| (object(old), truth)).collect())
        };
        Summary {
            class: walked.class,
            terms,
            frames: frames.iter().map(|&old| self.frame(walked.frame(FrameId(old)))).collect(),
            entered: walked.frames.iter().map(|frame| frame.method).collect(),
            has_threads: walked.frames.iter().any(|frame| frame.via.starts_thread()),
            pairs: walked.pairs.drain(..).map(|pair| self.pair(pair)).collect(),
            signals: walked.signals.iter().map(signal).collect(),
            joins: walked.joins.iter().map(join).collect(),
            conditions: walked.conditions.drain().map(conditions).collect(),
            names: walked.names.drain().map(names).collect(),
            gaps: std::mem::take(&mut walked.gaps),
        }
    }

    fn keep_all_named(&mut self, walked: &mut Summary, terms: &Terms) {
        for pair in &walked.pairs {
            pair.held.iter().for_each(|held| self.keep_way(walked, terms, held.at));
            self.keep_way(walked, terms, pair.at);
            pair.thread.queue().inspect(|queue| self.terms.keep(queue.object));
        }
        let signals = walked.signals.iter().map(|signal| (signal.object, signal.at));
        for (object, place) in signals.chain(walked.joins.iter().map(|join| (join.handle, join.at))) {
            self.terms.keep(object);
            self.keep_way(walked, terms, place);
        }
        for (lock, names) in &walked.names {
            self.terms.keep(lock.object);
            names.iter().for_each(|named| self.terms.keep(named.object));
        }
        walked.conditions.retain(|place, known| !known.is_empty() && self.frames.is_kept(place.frame.0));
        walked.conditions.values().flatten().for_each(|&(object, _)| self.terms.keep(object));
    }

    fn keep_way(&mut self, walked: &Summary, terms: &Terms, end: Place) {
        for place in walked.stack(end).take_while(|place| self.frames.keep(place.frame.0)) {
            let frame = walked.frame(place.frame);
            self.terms.keep_env(terms, frame.env);
            with_objects(frame.via, |object| {
                self.terms.keep(object);
                object
            });
        }
    }

    fn frame(&self, old: &Frame) -> Frame {
        let id = |old: FrameId| FrameId(self.frames.new_place(old.0));
        Frame {
            caller: old.caller.map(|caller| self.place(caller)),
            env: self.terms.env(old.env),
            via: with_objects(old.via, |object| self.terms.object(object)),
            root: id(old.root),
            strand: id(old.strand),
            ..*old
        }
    }

    fn pair(&self, mut pair: Pair) -> Pair {
        for held in &mut pair.held {
            (held.lock, held.at) = (self.lock(held.lock), self.place(held.at));
        }
        Pair {
            at: self.place(pair.at),
            thread: with_queue(pair.thread, |object| self.terms.object(object)),
            wanted: pair.wanted.map(|lock| self.lock(lock)),
            ..pair
        }
    }

    fn place(&self, old: Place) -> Place {
        Place { frame: FrameId(self.frames.new_place(old.frame.0)), ..old }
    }

    fn lock(&self, old: Lock) -> Lock {
        Lock { object: self.terms.object(old.object), ..old }
    }
}

fn with_objects(via: Via, mut other: impl FnMut(Obj) -> Obj) -> Via {
    match via {
        Via::Call { certainty, receiver } => Via::Call { certainty, receiver: other(receiver) },
        Via::HandOff { thread, handle } => {
            Via::HandOff { handle: other(handle), thread: with_queue(thread, other) }
        }
        Via::Entry | Via::Superclass | Via::Callback => via,
    }
}

fn with_queue(thread: Thread, other: impl FnOnce(Obj) -> Obj) -> Thread {
    if let Thread::Serial(queue) = thread { Thread::Serial(other(queue)) } else { thread }
}
