//! The tab's session storage. The browser may refuse it or have no room, so every write says whether it was taken.

use web_sys::Storage;

fn storage() -> Option<Storage> {
    gloo::utils::window().session_storage().ok()?
}

pub fn get(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// A value that is not taken does not leave the old one in its place.
pub fn set(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| {
        storage
            .set_item(key, value)
            .inspect_err(|_| drop(storage.remove_item(key)))
            .is_ok()
    })
}

pub fn remove_all(is_removed: &dyn Fn(&str) -> bool) {
    let Some(storage) = storage() else {
        return;
    };
    let keys: Vec<String> = (0..storage.length().unwrap_or(0))
        .filter_map(|index| storage.key(index).ok()?)
        .collect();
    for key in keys.iter().filter(|key| is_removed(key)) {
        drop(storage.remove_item(key));
    }
}
