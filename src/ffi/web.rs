//! Food webs.

use super::arguments::{array, create, give_pairs, required};
use super::options::{BoxOptions, with_options};
use super::rep::BoxRep;
use super::solve::store_pair;
use super::status::{BoxStatus, guard, property};
use crate::{MAX_EDGES, Web};
use libc::size_t;
use safer_ffi::prelude::*;
use std::mem::MaybeUninit;

/// Who eats what. Consumers and resources are numbered apart, each from 0, so a species that eats and is
/// eaten has a number on both sides. Repeated links are ignored.
#[derive_ReprC]
#[repr(opaque)]
pub struct BoxWeb {
    pub(super) web: Web,
}

/// Makes a web with no links.
#[unsafe(no_mangle)]
pub extern "C" fn box_web_new(
    consumer_count: size_t,
    resource_count: size_t,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxWeb>>>>,
) -> BoxStatus {
    guard(|| create(out, || Ok(BoxWeb { web: Web::new(consumer_count, resource_count)? })))
}

/// Adds `count` links, all or none, in O(count): `consumers[i]` eats `resources[i]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_web_add_links(
    web: Option<&mut BoxWeb>,
    consumers: *const size_t,
    resources: *const size_t,
    count: size_t,
) -> BoxStatus {
    guard(|| {
        let web = required(web, "web")?;
        let limit = ("links", MAX_EDGES);
        // SAFETY: the header asks for `count` entries in each.
        let (consumers, resources) = unsafe {
            (array(consumers, count, "consumers", limit)?, array(resources, count, "resources", limit)?)
        };
        Ok(web.web.add_links(consumers.iter().copied().zip(resources.iter().copied()))?)
    })
}

/// The number of consumers. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn box_web_consumer_count(web: Option<&BoxWeb>) -> size_t {
    property(web, "web", 0, |web| web.web.consumer_count())
}

/// The number of resources. Since 0.2.0.
#[unsafe(no_mangle)]
pub extern "C" fn box_web_resource_count(web: Option<&BoxWeb>) -> size_t {
    property(web, "web", 0, |web| web.web.resource_count())
}

/// Reads the links back: each once, rising. O(m log m). Since 0.2.0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_web_get_links(
    web: Option<&BoxWeb>,
    consumers: *mut size_t,
    resources: *mut size_t,
    capacity: size_t,
    count: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let links = required(web, "web")?.web.distinct_links()?;
        // SAFETY: the header asks for room for `capacity` entries in each.
        unsafe { give_pairs(&links, [(consumers, "consumers"), (resources, "resources")], capacity, count) }
    })
}

/// Frees a web. Results made from it stay valid.
#[unsafe(no_mangle)]
pub extern "C" fn box_web_free(web: Option<repr_c::Box<BoxWeb>>) {
    drop(web);
}

/// Finds a box for each consumer that holds exactly the points of its resources, and verifies them.
///
/// The result's vertices are the consumers, then the resources, whose boxes are points. Once those with the
/// same links are merged there may be BOX_MAX_SEARCHED_VERTICES. All else is as for boxicity_search.
#[unsafe(no_mangle)]
pub extern "C" fn boxicity_search_web(
    web: Option<&BoxWeb>,
    options: Option<&BoxOptions>,
    out: Option<&mut MaybeUninit<Option<repr_c::Box<BoxRep>>>>,
) -> BoxStatus {
    guard(|| {
        create(out, || {
            Ok(BoxRep { boxes: with_options(&required(web, "web")?.web, options, crate::search_web)? })
        })
    })
}

/// As box_rep_verify, against a web. A wrong pair is numbered as in the result.
#[unsafe(no_mangle)]
pub extern "C" fn box_rep_verify_web(
    rep: Option<&BoxRep>,
    web: Option<&BoxWeb>,
    options: Option<&BoxOptions>,
    first: Option<&mut MaybeUninit<size_t>>,
    second: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let boxes = &required(rep, "rep")?.boxes;
        let web = &required(web, "web")?.web;
        store_pair(
            first,
            second,
            with_options(web, options, |web, options| crate::verify_web(boxes, web, options)),
        )
    })
}
