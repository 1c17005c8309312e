//! The lessons that were written in this browser, in local storage. `docs/lessons.md` has the format.
//!
//! An edit replaces the draft that it started from and no other, so opening someone else's lesson loses none.

use crate::app::browser::preferences::local_storage;

/// The format's version is in each key, which ends in the time of the last edit, in milliseconds.
const PREFIX: &str = "piecewise.1.draft.";
const MOST_DRAFTS: usize = 20;

/// The latest first.
fn keys() -> Vec<String> {
    let storage = local_storage();
    let all = storage.iter().flat_map(|storage| {
        (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?)
    });
    let mut keys: Vec<String> = all.filter(|key| key.starts_with(PREFIX)).collect();
    keys.sort_by(|a, b| b.cmp(a));
    keys
}

/// Their texts, the latest first.
pub fn all() -> impl Iterator<Item = String> {
    keys()
        .into_iter()
        .filter_map(|key| local_storage()?.get_item(&key).ok()?)
}

/// Keeps `text` in the place of the draft whose text was `before`, and says whether the browser took it.
pub fn keep(before: &str, text: &str) -> bool {
    let (Some(storage), keys) = (local_storage(), keys()) else {
        return false;
    };
    let replaced = keys.iter().find(|key| {
        storage
            .get_item(key)
            .is_ok_and(|kept| kept.as_deref() == Some(before))
    });
    let key = format!("{PREFIX}{}", js_sys::Date::now());
    let is_kept = text.is_empty() || storage.set_item(&key, text).is_ok();
    if let Some(old) = replaced
        .or(keys.get(MOST_DRAFTS - 1))
        .filter(|old| is_kept && **old != key && !text.is_empty())
    {
        drop(storage.remove_item(old));
    }
    is_kept
}
