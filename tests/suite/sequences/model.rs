//! Models of a standard normal target. Their callbacks have no state: the user pointer's address says how they err.

use std::ffi::c_void;
use std::slice::{from_raw_parts, from_raw_parts_mut};

use super::*;
use crate::support::Random;

const FAULTS: [f64; 7] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, f64::MIN, 0.0, 5e-324];

/// Addresses below this are faults: each value, or a failure, given either always or at some points.
const SOUND: usize = 2 * (FAULTS.len() + 1);

/// Writes `answer` of the point and of each index. The arrays have the stated lengths.
unsafe fn reply(
    user: *mut c_void,
    (x, n): (*const f64, usize),
    (out, len): (*mut f64, usize),
    mut answer: impl FnMut(&[f64], usize) -> f64,
) -> i32 {
    // SAFETY: as the caller vouches.
    let (x, out) = unsafe { (from_raw_parts(x, n), from_raw_parts_mut(out, len)) };
    let errs = user.addr() < SOUND && (user.addr().is_multiple_of(2) || x[0] > 1.0);
    match FAULTS.get(user.addr() / 2) {
        Some(&fault) if errs => out.fill(fault),
        None if errs => return 1,
        _ => out.iter_mut().zip(0..).for_each(|(out, index)| *out = answer(x, index)),
    }
    0
}

fn squares(x: &[f64]) -> f64 {
    x.iter().map(|x| x * x).sum()
}

fn log_normal(x: &[f64]) -> f64 {
    -0.5 * (squares(x) + x.len() as f64 * std::f64::consts::TAU.ln())
}

macro_rules! callback {
    ($user:ident, ($($argument:ident: $type:ty),*), $point:expr, $out:expr, $answer:expr) => {{
        unsafe extern "C" fn callback($user: *mut c_void, $($argument: $type),*) -> i32 {
            // SAFETY: the header's contract for callbacks.
            unsafe { reply($user, $point, $out, $answer) }
        }
        Some(callback)
    }};
    ($rank:literal, $answer:expr) => {
        callback!(user, (x: *const f64, n: usize, out: *mut f64), (x, n), (out, n.pow($rank)), $answer)
    };
}

impl Session {
    /// It may be null, and may lack some callbacks.
    pub fn model(&mut self, n_params: usize) -> Owned<mcd_model> {
        let (n_params, fault) = (self.dice.size(n_params), self.dice.below(3 * SOUND));
        let user = std::ptr::without_provenance_mut(fault);
        // SAFETY: see the module.
        let made = self.make(format_args!("model_new({n_params}, {fault})"), |out| unsafe {
            mcd_model_new(n_params, user, out)
        });
        let model = Owned(made.unwrap_or(null_mut()), mcd_model_free);

        let density: mcd_move_density_fn = callback!(
            user,
            (_from: *const f64, to: *const f64, n: usize, out: *mut f64),
            (to, n),
            (out, 1),
            |x, _| log_normal(x)
        );
        let draw: mcd_move_draw_fn = callback!(
            user,
            (from: *const f64, n: usize, seed: u64, to: *mut f64),
            (from, n),
            (to, n),
            |_, index| Random::new(seed ^ index as u64).normal()
        );
        let conditional: mcd_conditional_fn = callback!(
            user,
            (x: *const f64, n: usize, block: usize, out: *mut f64),
            (x, n),
            (out, 1),
            |x, _| log_normal(&[x[block]])
        );
        let update: mcd_update_fn = callback!(
            user,
            (from: *const f64, n: usize, uniforms: *const f64, _count: usize, to: *mut f64),
            (from, n),
            (to, n),
            |x, index| if *uniforms < 0.5 { x[index] } else { (*uniforms * 4.0).floor() - 2.0 }
        );
        let is_thread_safe = self.dice.pick(&[0, 1, -7]);
        self.set(&model, mcd_model_set_thread_safe, is_thread_safe);
        self.set::<mcd_point_fn>(&model, mcd_model_set_log_density, callback!(0, |x, _| log_normal(x)));
        self.set::<mcd_point_fn>(&model, mcd_model_set_gradient, callback!(1, |x, index| -x[index]));
        let hessian: mcd_point_fn = callback!(2, |x, index| -f64::from(index % (x.len() + 1) == 0));
        self.set(&model, mcd_model_set_hessian, hessian);
        self.set::<mcd_point_fn>(&model, mcd_model_set_drift, callback!(0, |x, _| squares(x)));
        self.set(&model, mcd_model_set_transition_density, density);
        self.set(&model, mcd_model_set_proposal_density, density);
        self.set(&model, mcd_model_set_transition_draw, draw);
        self.set(&model, mcd_model_set_proposal_draw, draw);
        self.set(&model, mcd_model_set_conditional_density, conditional);
        self.set(&model, mcd_model_set_update, update);
        model
    }

    fn set<T: Default>(
        &mut self,
        model: &Owned<mcd_model>,
        set: unsafe extern "C" fn(*mut mcd_model, T) -> *mut mcd_error,
        value: T,
    ) {
        let value = if self.dice.one_in(6) { T::default() } else { value };
        // SAFETY: see the module.
        assert_eq!(check(unsafe { set(model.0, value) }).is_err(), model.0.is_null());
    }
}
