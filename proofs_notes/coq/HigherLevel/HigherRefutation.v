(** * Refutations at higher level

    For each spread only one vector is canonical for μ, and there is a spread. So a vector is wrong
    if it differs from an accepted one in a coefficient, or if it breaks (G̃1). *)

From GoodmanWenzl Require Import Spec Vectors Check Refutation HigherFock HigherCheck.

Theorem higher_differing_is_wrong l s mu V W lam e : 2 <= l -> s <> [] ->
  is_higher_canonical l s mu W -> coefficient V lam e <> coefficient W lam e ->
  ~ is_higher_canonical l s mu V /\
  forall ks, spread l (sum mu) s ks -> ~ is_canonical_at l ks mu V.
Proof.
  intros Hl Hs HW N. split; [intros HV; now apply N, (higher_canonical_unique l s mu)|].
  intros ks S HV. apply N, (canonical_at_unique Hl (spread_nonempty _ _ _ _ S Hs) mu); auto.
Qed.

(** ** The same, with premises that can be computed *)

Theorem higher_refuted_by_vector l s mu W lam e V : is_higher_canonical l s mu W ->
  is_space l s && differ V W lam e = true -> ~ is_higher_canonical l s mu V.
Proof.
  intros HW [[Hl Hs]%is_space_true D%differ_true]%andb_prop.
  now apply (higher_differing_is_wrong l s mu V W lam e).
Qed.

(** The coefficient of v^e·λ in V breaks (G̃1). *)
Theorem higher_refuted_by_term l s mu lam e V :
  (2 <=? l) && (e <=? 0) && differ V (basis mu) lam e = true -> ~ is_higher_canonical l s mu V.
Proof.
  intros [[Hl%Z.leb_le He%Z.leb_le]%andb_prop D%differ_true]%andb_prop C.
  destruct (C _ (least_spread_spreads l _ s Hl)) as [G _]. auto.
Qed.

Theorem higher_table_is_wrong l s mu W lam T : is_higher_canonical l s mu W ->
  is_space l s && differ T (at_one W) lam 0 = true ->
  ~ is_value_at_one (is_higher_canonical l s mu) T.
Proof.
  intros HW [[Hl Hs]%is_space_true D%differ_true]%andb_prop (V & HV & E). apply D.
  now rewrite <- E, !coefficient_value, !value_at_one, (higher_canonical_unique l s mu V W).
Qed.
