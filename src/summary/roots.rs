//! Where the walk of a class starts, and what is held there.

use super::facts::Facts;
use super::heap::{Env, Obj, Run, Term};
use super::held::HeldSet;
use super::pairs::*;
use super::queue::Call;
use super::walk::{Buffers, Point, Walk};
use super::{Summariser, Traits};
use crate::limits::{CALLS_PER_ENTRY, FREE_CALLS_PER_ENTRY, INIT_DOUBT, INSTANCES};
use crate::models::ThreadKind;
use crate::name::Name;
use crate::program::{ClassId, Code, Marks, MethodId};

impl<'p> Summariser<'p> {
    /// The entry points that can lead to a critical pair.
    pub fn roots(&self, class: ClassId) -> impl Iterator<Item = MethodId> + '_ {
        let program = self.program;
        program.methods_of(class).filter(move |&method| {
            let is_worth_it = match program.method_name(method) == Name::CLASS_INITIALISER {
                true => {
                    self.tracks_initialiser(class) || u32::from(self.reach.distance(method)) <= INIT_DOUBT
                }
                false => self.reach.traits(method).contains(Traits::OPENS),
            };
            is_worth_it && program.is_entry(method)
        })
    }

    /// Whether the classes that this one's initialiser uses can matter: it may be in a cycle, or starts a thread.
    pub fn tracks_initialiser(&self, class: ClassId) -> bool {
        let starts_threads = |method| self.reach.traits(method).contains(Traits::ORDERS);
        self.init_cycles[class.index()].is_some()
            || self.program.class_initialiser(class).is_some_and(starts_threads)
    }

    pub(super) fn summarise_class(&self, class: ClassId, spare: &mut Option<Buffers<'p>>) -> Option<Summary> {
        let program = self.program;
        let mut roots: Vec<MethodId> = self.roots(class).collect();
        let initialised_first = if self.init_cycles[class.index()].is_some() {
            program.initialised_before(class)
        } else {
            Vec::new()
        };
        if roots.is_empty() && initialised_first.is_empty() {
            return None;
        }
        // The first entry point to reach a pair is the one in its trace, and a constructor makes a poor one.
        roots.sort_by_key(|&method| program.method_name(method).is_initialiser());
        let mut walk = Walk::with_buffers(self, class, spare.take().unwrap_or_else(|| Buffers::new(program)));
        walk.want_superclasses(&initialised_first);
        for &method in &roots {
            let env = walk.heap.open_env(method, Run::WALKED);
            walk.start(env);
        }
        walk.run();
        if walk.nests_injected_locks() {
            let instances = program
                .allocations(class)
                .iter()
                .filter(|&&site| program.fate(site).escapes())
                .take(INSTANCES);
            for (&site, &method) in instances.flat_map(|site| roots.iter().map(move |method| (site, method)))
            {
                if !program.method(method).is_static() && !program.method(method).is_constructor() {
                    let env = walk.heap.env_with_receiver(method, site);
                    walk.start(env);
                }
            }
            walk.run();
        }
        let (summary, buffers) = walk.finish();
        *spare = Some(buffers);
        Some(summary)
    }
}

impl Walk<'_, '_> {
    fn root_frame(&self, env: Env, via: Via) -> Frame {
        let (program, method) = (self.heap.program, self.heap.env(env).method);
        let Marks { is_lockless, is_non_blocking, .. } = program.marks(method);
        let is_ordered = program.runs_once(method) && !program.method(method).is_class_initialiser();
        let id = FrameId(0);
        Frame {
            caller: None,
            method,
            env,
            via,
            root: id,
            strand: id,
            depth: 0,
            doubt: 0,
            guesses: 0,
            is_own: true,
            is_ordered,
            is_sharing: false,
            is_second_way: false,
            is_lockless,
            is_non_blocking,
        }
    }

    pub fn start(&mut self, env: Env) {
        let method = self.heap.env(env).method;
        // A call that cannot meet itself reaches nothing that can stand for another entry point's.
        let epoch = match self.heap.program.runs_once(method) {
            true => Some(Place { frame: FrameId(u32::MAX - method.0), op: Some(0) }),
            false if self.heap.program.method(method).is_constructor() => {
                Some(Place { frame: FrameId(u32::MAX), op: None })
            }
            false => None,
        };
        self.budget += CALLS_PER_ENTRY;
        self.free_calls += FREE_CALLS_PER_ENTRY;
        let (frame, args) = (self.root_frame(env, Via::Entry), self.heap.env(env).args.clone());
        self.enqueue(
            Call {
                frame,
                args,
                result: Obj::UNKNOWN,
                is_free: false,
                held: HeldSet::default(),
                facts: Facts::default(),
                thread: Thread::Unknown,
                epoch,
            },
            None,
        );
    }

    /// A class's initialisation begins with that of its superclass (JVMS 5.5).
    fn want_superclasses(&mut self, above: &[ClassId]) {
        let (program, class) = (self.heap.program, self.summary.class);
        let any_method = || program.methods_of(class).find(|&method| program.has_body(method));
        let Some(method) = program.class_initialiser(class).or_else(any_method).filter(|_| !above.is_empty())
        else {
            return;
        };
        let env = self.heap.open_env(method, Run::WALKED);
        let at = Place { frame: self.add_frame(self.root_frame(env, Via::Superclass)), op: None };
        let own = Held { lock: self.heap.initialisation(class), at, how: Hold::Taken };
        for &superclass in above {
            let wanted = Some(self.heap.initialisation(superclass));
            self.summary.pairs.push(Pair {
                at,
                held: [own][..].into(),
                thread: Thread::Unknown,
                wanted,
                blocks: None,
                is_retaken: false,
            });
        }
    }

    /// Adds what a method has from its first instruction on, other than its own monitor.
    pub(super) fn hold_guards(&mut self, code: Code<'_>, start: &mut Point) {
        let program = self.heap.program;
        let frame = self.frame(start.place.frame);
        let this = self.heap.env(frame.env).args.first().copied().filter(|_| !code.method.is_static());
        for guard in program.guards_on_entry(code.id) {
            if let Some(lock) = self.heap.guard(code, this, &guard) {
                self.heap.hold(&mut start.state.held, lock, start.place, Hold::Assumed);
            }
        }
        let own = match this {
            _ if frame.via != Via::Entry => return,
            None if code.method.is_class_initialiser() => self.heap.initialisation(program.owner(code.id)),
            Some(object)
                if program.marks(code.id).thread == Some(ThreadKind::Own)
                    && self.heap.is_thread_class(code) =>
            {
                Lock { object, kind: LockKind::Event }
            }
            _ => return,
        };
        self.heap.hold(&mut start.state.held, own, start.place, Hold::Taken);
    }

    /// Whether two locks that the constructor was given are nested. Only the `new`s can tell if they cross.
    fn nests_injected_locks(&self) -> bool {
        let is_injected = |lock: Lock| {
            let fields = self.heap.path(lock.object).filter_map(|object| match self.heap.term(object) {
                Term::Field(base, field) if matches!(self.heap.term(base), Term::This(..)) => Some(field),
                _ => None,
            });
            fields
                .last()
                .filter(|&field| lock.kind.is_real() && self.heap.program.field_facts(field).is_injected)
        };
        let program = self.heap.program;
        self.summary.pairs.iter().any(|pair| {
            let is_sibling = |wanted, held| {
                wanted != held && program.field(wanted).descriptor == program.field(held).descriptor
            };
            pair.wanted.and_then(is_injected).is_some_and(|wanted| {
                pair.held
                    .iter()
                    .filter_map(|held| is_injected(held.lock))
                    .any(|held| is_sibling(wanted, held))
            })
        })
    }
}
