//! All methods in one list. What is asked for most has short lists of its own, which stay in the cache.

use std::hash::BuildHasher;
use std::ops::Deref;

use rayon::prelude::*;
use rustc_hash::FxBuildHasher;

use super::effects::ModelIndex;
use super::{ClassId, Loaded, MethodId, Program};
use crate::lift::ir::{self, Access, Annotation, Body};
use crate::lift::kept::Kept;
use crate::name::Name;
use crate::parallel::evenly;
use crate::prefetch::prefetch_item;

pub(super) struct Methods {
    /// By method, like the next three.
    all: Vec<Kept<ir::Method>>,
    owners: Vec<ClassId>,
    signatures: Vec<(Name, Name)>,
    outlines: Vec<Outline>,
    /// The methods of each class again, by their [`signature_key`].
    by_signature: Vec<(u64, MethodId)>,
    /// By class, and one more for the end.
    first_method: Vec<u32>,
    initialisers: Vec<Option<MethodId>>,
    /// By class: a bit for each of its methods, so that most searches need not read the list.
    name_filters: Vec<u128>,
}

/// What the passes over all methods ask of each.
#[derive(Clone, Copy)]
struct Outline {
    access: Access,
    has_body: bool,
    has_annotations: bool,
}

impl Methods {
    /// `declared` has the methods of each of `classes`.
    pub fn new(classes: &[Loaded], declared: Vec<Vec<Kept<ir::Method>>>, models: &ModelIndex) -> Methods {
        let count = declared.iter().map(Vec::len).sum();
        let mut methods = Methods {
            all: Vec::with_capacity(count),
            owners: Vec::with_capacity(count),
            signatures: Vec::with_capacity(count),
            outlines: Vec::with_capacity(count),
            by_signature: Vec::with_capacity(count),
            first_method: vec![0],
            initialisers: Vec::new(),
            name_filters: Vec::new(),
        };
        for ((id, loaded), mut own) in (0..).map(ClassId).zip(classes).zip(declared) {
            if models.stands_for(&loaded.class.name) {
                own.iter_mut().for_each(|method| method.body = Body::default());
            }
            methods.add(id, own);
        }
        let Methods { by_signature, owners, .. } = &mut methods;
        by_signature
            .par_chunk_by_mut(|a, b| owners[a.1.index()] == owners[b.1.index()])
            .for_each(<[_]>::sort_unstable);
        methods
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    fn add(&mut self, class: ClassId, declared: Vec<Kept<ir::Method>>) {
        let (mut initialiser, mut filter) = (None, 0);
        for method in declared {
            let id = MethodId(self.all.len() as u32);
            initialiser = initialiser.or(method.is_class_initialiser().then_some(id));
            filter |= signature_bit(method.name, method.descriptor);
            self.owners.push(class);
            self.signatures.push((method.name, method.descriptor));
            self.outlines.push(Outline {
                access: method.access,
                has_body: !method.body.blocks.is_empty(),
                has_annotations: !method.annotations().is_empty(),
            });
            self.by_signature.push((signature_key(method.name, method.descriptor), id));
            self.all.push(method);
        }
        self.first_method.push(self.all.len() as u32);
        self.initialisers.push(initialiser);
        self.name_filters.push(filter);
    }
}

fn signature_key(name: Name, descriptor: Name) -> u64 {
    (name.index() as u64) << 32 | descriptor.index() as u64
}

fn signature_bit(name: Name, descriptor: Name) -> u128 {
    1 << (FxBuildHasher.hash_one((name, descriptor)) % 128)
}

impl Program {
    /// The name and the descriptor.
    pub(super) fn signature(&self, method: MethodId) -> (Name, Name) {
        self.methods.signatures[method.index()]
    }

    pub fn method_count(&self) -> usize {
        self.methods.count()
    }

    pub fn method_ids(&self) -> impl Iterator<Item = MethodId> + Clone + use<> {
        (0..self.method_count() as u32).map(MethodId)
    }

    /// All methods, for a pass over their code on all threads.
    pub fn par_methods(&self) -> impl IndexedParallelIterator<Item = MethodId> + '_ {
        const AHEAD: usize = 3;
        evenly(0..self.method_count() as u32).map(MethodId).inspect(|method| {
            if let Some([next, .., later]) =
                self.methods.all.get(method.index() + AHEAD..=method.index() + 2 * AHEAD)
            {
                next.body.prefetch();
                prefetch_item(later.deref());
            }
        })
    }

    /// Says that the method's declaration will soon be read.
    #[inline]
    pub fn prefetch(&self, method: MethodId) {
        prefetch_item(self.method(method));
    }

    pub fn methods_of(&self, class: ClassId) -> impl Iterator<Item = MethodId> + use<> {
        (self.methods.first_method[class.index()]..self.methods.first_method[class.index() + 1]).map(MethodId)
    }

    pub fn owner(&self, method: MethodId) -> ClassId {
        self.methods.owners[method.index()]
    }

    pub fn method(&self, method: MethodId) -> &ir::Method {
        self.methods.all[method.index()].deref()
    }

    pub fn method_name(&self, method: MethodId) -> Name {
        self.methods.signatures[method.index()].0
    }

    pub fn has_body(&self, method: MethodId) -> bool {
        self.methods.outlines[method.index()].has_body
    }

    pub fn access(&self, method: MethodId) -> Access {
        self.methods.outlines[method.index()].access
    }

    pub fn annotations(&self, method: MethodId) -> &[Annotation] {
        if self.methods.outlines[method.index()].has_annotations {
            self.method(method).annotations()
        } else {
            &[]
        }
    }

    pub fn class_initialiser(&self, class: ClassId) -> Option<MethodId> {
        self.methods.initialisers[class.index()]
    }

    #[inline]
    pub fn declared_in(&self, class: ClassId, name: Name, descriptor: Name) -> Option<MethodId> {
        if self.methods.name_filters[class.index()] & signature_bit(name, descriptor) == 0 {
            return None;
        }
        let range = self.methods.first_method[class.index()] as usize
            ..self.methods.first_method[class.index() + 1] as usize;
        let (methods, key) = (&self.methods.by_signature[range], signature_key(name, descriptor));
        let &(found, method) = methods.get(methods.partition_point(|&(other, _)| other < key))?;
        (found == key).then_some(method)
    }
}
