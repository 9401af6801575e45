(** * Refutations, and values at v = 1

    Only one vector is canonical for μ. So a vector is wrong if it differs from that one in a
    coefficient, or if it has a coefficient that no canonical vector could have. *)

From GoodmanWenzl Require Import Spec Vectors Diagrams Fock Truncation Collect Check.

(** One of the four properties of [Spec.v]: either basis, with at most k rows or with no limit. *)
Definition claim (b : kind) (k : option nat) (l : Z) (mu : list Z) : vector -> Prop :=
  match k with Some k => is_canonical_for b k l mu | None => is_unlimited_for b l mu end.

Definition rows_of (k : option nat) (mu : list Z) : nat :=
  match k with Some k => k | None => Z.to_nat (sum mu) end.

Lemma claim_rows b k l mu V :
  2 <= l -> claim b k l mu V -> is_canonical_for b (rows_of k mu) l mu V.
Proof. intros Hl. destruct k; [easy|]. apply is_canonical_unlimited_iff; cbn [rows_of]; lia. Qed.

Lemma claim_unique b k l mu V W : 2 <= l -> claim b k l mu V -> claim b k l mu W -> V == W.
Proof. intros Hl HV HW. eapply is_canonical_unique; eauto using claim_rows. Qed.

Theorem differing_is_wrong b k l mu V W lam e : 2 <= l -> claim b k l mu W ->
  coefficient V lam e <> coefficient W lam e -> ~ claim b k l mu V.
Proof. intros Hl HW N HV. now apply N, (claim_unique b k l mu). Qed.

(** ** The same, with premises that can be computed *)

Definition differ (V W : vector) (lam : list Z) (e : Z) : bool :=
  negb (coefficient V lam e =? coefficient W lam e).

Lemma differ_true V W lam e : differ V W lam e = true -> coefficient V lam e <> coefficient W lam e.
Proof. now intros H%negb_true_iff%Z.eqb_neq. Qed.

Theorem refuted_by_vector b k l mu W lam e V :
  claim b k l mu W -> (2 <=? l) && differ V W lam e = true -> ~ claim b k l mu V.
Proof. intros HW [Hl%Z.leb_le D%differ_true]%andb_prop. eauto using differing_is_wrong. Qed.

(** The coefficient of v^e·λ in V breaks (G̃1), or λ occurs with the wrong size or too many rows. *)
Definition impossible (b : kind) (k : nat) (mu : list Z) (V : vector) (lam : list Z) (e : Z) :=
  (signed b e <=? 0) && differ V (basis mu) lam e
  || differ V [] lam e && negb ((sum lam =? sum mu) && (length lam <=? k)%nat).

Theorem refuted_by_term b k l mu lam e V :
  (2 <=? l) && impossible b (rows_of k mu) mu V lam e = true -> ~ claim b k l mu V.
Proof.
  intros [Hl%Z.leb_le I]%andb_prop C%claim_rows; [|easy].
  apply orb_prop in I as [[E%Z.leb_le D%differ_true]%andb_prop|[D%differ_true N]%andb_prop].
  - destruct C as [G _]. rewrite G1_iff in G. auto.
  - apply (is_canonical_size _ _ _ _ _ Hl C) in D as [[_ L%Nat.leb_le] S%Z.eqb_eq].
    now rewrite L, S in N.
Qed.

(** ** Values at v = 1 *)

Lemma value_at_one phi V : value phi (at_one V) = value (fun _ => phi 0) V.
Proof. unfold at_one. induction V as [|[c e x] V IH]; cbn [value map]; lia. Qed.

Theorem table_is_right (P : vector -> Prop) W T :
  P W -> equalb (at_one W) T = true -> is_value_at_one P T.
Proof. intros HW E%equalb_equal. now exists W. Qed.

Theorem table_is_wrong b k l mu W lam T : claim b k l mu W ->
  (2 <=? l) && differ T (at_one W) lam 0 = true -> ~ is_value_at_one (claim b k l mu) T.
Proof.
  intros HW [Hl%Z.leb_le D%differ_true]%andb_prop (V & HV & E). apply D.
  now rewrite <- E, !coefficient_value, !value_at_one, (claim_unique b k l mu V W).
Qed.
