//! Drops the objects and calls that a finished summary no longer names.

use super::{Env, EnvData, Obj, Term, Terms};
use crate::small::copied;

/// Gives the items of a list that are kept their new places, in the old order.
#[derive(Default)]
pub struct Places(Vec<u32>);

impl Places {
    const DROPPED: u32 = u32::MAX;

    pub fn drop_all(&mut self, count: usize) {
        self.0.clear();
        self.0.resize(count, Places::DROPPED);
    }

    /// Returns whether it was not kept before.
    pub fn keep(&mut self, old: u32) -> bool {
        std::mem::replace(&mut self.0[old as usize], 0) == Places::DROPPED
    }

    pub fn is_kept(&self, old: u32) -> bool {
        self.0[old as usize] != Places::DROPPED
    }

    /// Comes after the last [`Places::keep`]. Returns the old places of those that are kept.
    pub fn settle(&mut self) -> Vec<u32> {
        let kept: Vec<u32> = (0..self.0.len() as u32).filter(|&old| self.is_kept(old)).collect();
        (0..).zip(&kept).for_each(|(new, &old)| self.0[old as usize] = new);
        kept
    }

    pub fn new_place(&self, old: u32) -> u32 {
        self.0[old as usize]
    }
}

#[derive(Default)]
pub struct TermPlaces {
    objects: Places,
    envs: Places,
    pending: Vec<Obj>,
}

impl TermPlaces {
    /// The constants of [`Obj`] stay where they are.
    pub fn drop_all(&mut self, terms: &Terms) {
        self.objects.drop_all(terms.terms.len());
        self.envs.drop_all(terms.envs.len());
        (0..=Obj::SHUTDOWN.0).for_each(|constant| self.keep(Obj(constant)));
    }

    pub fn keep(&mut self, object: Obj) {
        if self.objects.keep(object.0) {
            self.pending.push(object);
        }
    }

    pub fn keep_env(&mut self, terms: &Terms, env: Env) {
        if self.envs.keep(env.0) {
            let EnvData { args, call, .. } = terms.env(env);
            args.iter().chain([call]).for_each(|&object| self.keep(object));
        }
    }

    /// What was kept, with all that it is made of.
    pub fn settle(&mut self, terms: &Terms) -> Terms {
        while let Some(object) = self.pending.pop() {
            match terms.term(object) {
                Term::Local(env, _) => self.keep_env(terms, env),
                term => {
                    term.with_parts(|part| {
                        self.keep(part);
                        part
                    });
                }
            }
        }
        let (objects, envs) = (self.objects.settle(), self.envs.settle());
        let term = |&old: &u32| match terms.term(Obj(old)) {
            Term::Local(env, value) => Term::Local(self.env(env), value),
            term => term.with_parts(|part| self.object(part)),
        };
        let env = |&old: &u32| {
            let &EnvData { method, ref args, run, call } = terms.env(Env(old));
            let mut args = copied(args);
            args.iter_mut().for_each(|arg| *arg = self.object(*arg));
            EnvData { method, args, run, call: self.object(call) }
        };
        Terms { terms: objects.iter().map(term).collect(), envs: envs.iter().map(env).collect() }
    }

    pub fn object(&self, old: Obj) -> Obj {
        Obj(self.objects.new_place(old.0))
    }

    pub fn env(&self, old: Env) -> Env {
        Env(self.envs.new_place(old.0))
    }
}
