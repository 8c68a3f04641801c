//! One method's critical pairs in words, for `impasse summary`.

use rustc_hash::FxHashMap;

use super::{MethodSummary, PairSummary};
use crate::lift::descriptor;
use crate::program::{MethodId, Program, simple_name};
use crate::summary::{Heap, Lock, LockKind, Run, Summariser, Thread};

pub fn methods_named<'p>(program: &'p Program, name: &'p str) -> impl Iterator<Item = MethodId> + 'p {
    let name = name.replace(['$', '#', '/'], ".");
    let methods = program
        .class_ids()
        .flat_map(|class| program.methods_of(class))
        .filter(|&method| program.has_body(method));
    methods.filter(move |&method| {
        let site = program.site(method, None);
        let full = format!("{}.{}", site.class, site.method).replace('$', ".");
        full.strip_suffix(&name).is_some_and(|before| {
            before.is_empty() || (before.ends_with('.') && before.len() <= site.class.len() + 1)
        })
    })
}

pub fn summary(summariser: &Summariser<'_>, method: MethodId) -> MethodSummary {
    let program = summariser.program;
    let summary = summariser.summarise_method(method);
    let (mut heap, mut copied) = (Heap::new(program), FxHashMap::default());
    let mut describe = |lock: Lock| {
        let object = heap.import(&summary.terms, lock.object, Run::WALKED, &mut copied);
        let path = heap.describe(object, false);
        match lock.kind {
            LockKind::Read => path + " (read)",
            LockKind::Write => path + " (write)",
            LockKind::Exclusive => path + " (lock)",
            LockKind::Init => path + " (initialisation)",
            LockKind::Event => path + " (event)",
            LockKind::Monitor | LockKind::Queue => path,
        }
    };
    let mut pairs = Vec::<PairSummary>::new();
    for pair in &summary.pairs {
        let call = pair
            .blocks
            .map(|blocking| format!("{}.{}()", simple_name(&blocking.call.owner), blocking.call.name));
        let described = PairSummary {
            held: pair
                .held
                .iter()
                .filter(|held| held.lock.kind != LockKind::Queue)
                .map(|held| describe(held.lock))
                .collect(),
            wanted: pair.wanted.map(&mut describe).or(call).unwrap_or_default(),
            thread: match pair.thread {
                Thread::Unknown | Thread::Any => "any thread".into(),
                Thread::Ui => "UI thread".into(),
                Thread::Background => "background thread".into(),
                Thread::Serial(object) => {
                    format!("thread of {}", describe(Lock { object, kind: LockKind::Queue }))
                }
            },
            site: program.site(summary.method(pair.at.frame), pair.at.op),
        };
        if !pairs.iter().any(|known| {
            (&known.held, &known.wanted, &known.thread)
                == (&described.held, &described.wanted, &described.thread)
        }) {
            pairs.push(described);
        }
    }
    let site = program.site(method, None);
    let parameters = descriptor::parameters(&program.method(method).descriptor).map(descriptor::java_type);
    let parameters: Vec<String> = parameters.map(|name| simple_name(&name).to_owned()).collect();
    MethodSummary { method: format!("{}.{}({})", site.class, site.method, parameters.join(", ")), pairs }
}
