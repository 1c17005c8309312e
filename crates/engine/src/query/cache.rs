//! What the engine remembers between queries: the last few values that were made from some inputs.
//!
//! A value is asked for by a [`CacheKey`], whose type names the value's type and whose fields hold all
//! that the value depends on beside the inputs. [`Job::cached`](super::Job::cached) is the way in.

use std::any::Any;
use std::rc::Rc;

use super::Inputs;

/// The most values that are kept. It is enough for all that the queries of one view share.
const CAPACITY: usize = 24;

/// Equal keys must stand for equal values, given equal inputs.
pub trait CacheKey: PartialEq + 'static {
    type Value: 'static;
}

/// A key beside its value. Entries of all key types share one list, so each is boxed as `Any`.
type Entry<K> = (K, Rc<<K as CacheKey>::Value>);

#[derive(Default)]
pub(super) struct Cache {
    /// In the order of their last use, so that the first is the one to drop.
    entries: Vec<(Inputs, Box<dyn Any>)>,
}

impl Cache {
    pub fn get<K: CacheKey>(&mut self, inputs: &Inputs, key: &K) -> Option<Rc<K::Value>> {
        let mut entries = self.entries.iter().enumerate();
        let (index, value) = entries.find_map(|(index, (made_from, entry))| {
            let (found, value) = entry.downcast_ref::<Entry<K>>()?;
            (found == key && made_from == inputs).then(|| (index, value.clone()))
        })?;
        self.entries[index..].rotate_left(1);
        Some(value)
    }

    pub fn insert<K: CacheKey>(&mut self, inputs: &Inputs, entry: Entry<K>) {
        if self.entries.len() == CAPACITY {
            self.entries.remove(0);
        }
        self.entries.push((inputs.clone(), Box::new(entry)));
    }

    pub fn retain(&mut self, is_kept: impl Fn(&Inputs) -> bool) {
        self.entries.retain(|(inputs, _)| is_kept(inputs));
    }
}

/// Defines a key from its fields and the type of its value: `cache_key!(CensusKey(usize) => Census)`.
macro_rules! cache_key {
    ($(#[$doc:meta])* $name:ident $(($($field:ty),*))? => $value:ty) => {
        $(#[$doc])*
        #[derive(PartialEq)]
        struct $name $(($($field),*))?;

        impl $crate::query::cache::CacheKey for $name {
            type Value = $value;
        }
    };
}
