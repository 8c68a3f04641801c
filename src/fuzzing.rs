//! What the targets in `fuzz/` run: each parser, and then the questions that are asked of its result.

use std::hint::black_box;
use std::sync::LazyLock;

use tempfile::NamedTempFile;

use crate::lift::ir::{BlockIndex, Body, OpKind, Refs, Value, ValueId};
use crate::mapping::Mapping;

pub fn lift(bytes: &[u8]) {
    if let Ok(class) = crate::lift::lift(bytes, None) {
        class.methods.iter().for_each(|method| check_body(&method.body, &class.refs));
    }
}

/// The analysis follows these indices without a check.
fn check_body(body: &Body, refs: &Refs) {
    for (id, value) in (0..).zip(body.values.iter()) {
        let limit = if matches!(value, Value::Phi { .. }) { body.values.len() as ValueId } else { id };
        assert!(body.inputs(id).iter().all(|&input| input < limit), "only a phi may name a later value");
        if let Value::Phi { inputs, .. } = *value {
            assert!(usize::from(body.block_of_phi(inputs)) < body.blocks.len());
        }
        assert!(!matches!(*value, Value::Long(index) if usize::from(index) >= refs.longs.len()));
    }
    for (index, op) in body.indexed_ops() {
        assert!(body.ops_of(body.block_of(index)).contains(&index));
        assert!(body.operands(op).iter().all(|&operand| (operand as usize) < body.values.len()));
        match op.kind {
            OpKind::Call(method, _) => assert!(usize::from(method) < refs.methods.len()),
            OpKind::Lambda(lambda) => assert!(usize::from(lambda) < refs.lambdas.len()),
            OpKind::PutCase => assert_eq!(body.operands(op).len(), 3),
            OpKind::Branch(_) => assert_eq!(body.successors(body.block_of(index)).len(), 2),
            OpKind::Switch => {
                assert_eq!(body.successors(body.block_of(index)).len(), body.operands(op).len())
            }
            _ => {}
        }
    }
    for block in 0..body.blocks.len() as BlockIndex {
        assert!(body.edges(block).iter().all(|&next| (next as usize) < body.blocks.len()));
    }
}

pub fn archive(bytes: &[u8]) {
    // On the fuzzer's own thread, so that an input always covers the same code.
    thread_local! {
        static POOL: rayon::ThreadPool =
            rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build().unwrap();
    }
    let _ = POOL.with(|pool| pool.install(|| crate::input::read_archive(bytes.to_vec(), &|_| ())));
}

pub fn patch(bytes: &[u8]) {
    static OLD_TEXT: LazyLock<String> = LazyLock::new(|| "a line\n".repeat(40));
    for file in crate::scope::patch::parse(bytes) {
        assert!(file.new_ranges().iter().all(|lines| !lines.is_empty()));
        black_box(file.apply(&OLD_TEXT));
    }
}

pub fn mapping(bytes: &[u8]) {
    // Through a file, so that the decoding of text is covered too.
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    let Ok(mapping) = Mapping::read(file.path()) else { return };
    // Descriptors come from class files, so they can be any text too.
    let text = String::from_utf8_lossy(bytes);
    for descriptor in ["()V", "([La;I)V", text.lines().last().unwrap_or_default()] {
        black_box((
            mapping.class("a"),
            mapping.field("a", "a", descriptor),
            mapping.method("a", "a", descriptor),
        ));
        for line in [None, Some(0), Some(2), Some(5), Some(u16::MAX.into())] {
            black_box(mapping.frame("a", "a", descriptor, line));
        }
    }
}
