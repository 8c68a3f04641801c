//! Marks the blocks that always run, that seldom run, that only lead to a throw, and that lie in a loop.

use super::ir::{BlockIndex, BlockMarks, Body, Comparison, OpKind, Value};

pub fn mark_blocks(body: &mut Body) {
    let count = body.blocks.len() as BlockIndex;
    let ends_in =
        |body: &Body, block, kind| body.ops_of(block).last().is_some_and(|op| body.op(op).kind == kind);
    for block in (0..count).rev() {
        let successors = body.successors(block);
        let all_throw =
            successors.iter().all(|&next| next > block && body.blocks[next as usize].only_throws());
        let only_throws = all_throw && !ends_in(body, block, OpKind::Return);
        body.blocks[block as usize].marks.set(BlockMarks::ONLY_THROWS, only_throws);
    }
    // In this order a block can be bypassed exactly when an earlier one returns or jumps past it.
    let mut reached = 0;
    let mut is_normal = smallvec::SmallVec::<[bool; 64]>::from_elem(false, count as usize);
    is_normal[0] = true;
    for block in 0..count {
        if !is_normal[block as usize] || (body.blocks[block as usize].only_throws() && block != 0) {
            continue;
        }
        body.blocks[block as usize].marks.set(BlockMarks::UNCONDITIONAL, reached == block);
        if ends_in(body, block, OpKind::Return) {
            reached = count;
        }
        for &next in body.successors(block) {
            is_normal[next as usize] = true;
            if !body.blocks[next as usize].only_throws() {
                reached = reached.max(next);
            }
        }
    }
    mark_rare_blocks(body);
    mark_special_cases(body);
    let mut loop_start = count;
    for block in (0..count).rev() {
        loop_start = body
            .successors(block)
            .iter()
            .fold(loop_start, |start, &next| if next <= block { start.min(next) } else { start });
        body.blocks[block as usize].marks.set(BlockMarks::IN_LOOP, loop_start <= block);
    }
}

/// What a compiler puts after `if (field == null)`, `if (flag)` and the like, up to where the paths meet.
fn mark_rare_blocks(body: &mut Body) {
    for block in 0..body.blocks.len() as BlockIndex {
        let Some(last) = body.ops_of(block).last().map(|op| *body.op(op)) else { continue };
        let tests_static = matches!(last.kind, OpKind::Branch(Comparison::Equal | Comparison::NotEqual))
            && matches!(
                (body.value(body.operands(&last)[0]), body.value(body.operands(&last)[1])),
                (Value::Static(_), Value::Null | Value::Int(0))
            );
        if let (true, &[skip, guarded]) = (tests_static, body.successors(block)) {
            // After `if (field != null) return field;` it is the rest that is rare.
            let ways_out = match body.ops_of(guarded).is_empty() {
                true => body.successors(guarded),
                false => std::slice::from_ref(&guarded),
            };
            let mut ops = ways_out.iter().flat_map(|&block| body.ops_of(block));
            let returns = ops.all(|op| matches!(body.op(op).kind, OpKind::Return | OpKind::MonitorExit));
            let rare =
                if returns { skip..body.blocks.len() as BlockIndex } else { guarded..skip.max(guarded) };
            rare.for_each(|block| body.blocks[block as usize].marks |= BlockMarks::RARE);
        }
    }
}

fn mark_special_cases(body: &mut Body) {
    const MANY_CASES: usize = 4;
    for block in 0..body.blocks.len() as BlockIndex {
        let Some(last) = body.ops_of(block).last().map(|op| *body.op(op)) else { continue };
        let cases = match (last.kind, body.operands(&last), body.successors(block)) {
            (OpKind::Switch, _, successors) if successors.len() > MANY_CASES => {
                block + 1..successors.iter().copied().max().unwrap_or(0)
            }
            (OpKind::Branch(Comparison::NotEqual), &[tested, null], &[skip, guarded])
                if body.value(null) == Value::Null && guarded < skip =>
            {
                let Value::Field(_, field) = body.value(tested) else { continue };
                let mut ops = body.ops_of(guarded).start..body.ops_of(skip).start;
                if !ops.any(|op| body.op(op).kind == OpKind::PutField(field)) {
                    continue;
                }
                guarded..skip
            }
            _ => continue,
        };
        cases.for_each(|block| body.blocks[block as usize].marks |= BlockMarks::SPECIAL_CASE);
    }
}
