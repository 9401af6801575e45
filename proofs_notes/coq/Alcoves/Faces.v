(** * d_λμ depends only on faces, at any level (Cor 5.5, Prop 5.14)

    Two points on one face, at two levels, differ by a relabelling. This is the paper's ψ. *)

From GoodmanWenzl Require Import Spec Vectors Relations Relabel Diagrams Fock Orbits Positions.
From GoodmanWenzl Require Import Comparison.

(** The pairs (x_i, y_i) have the same floors at the two levels. *)
Definition alike (l l2 : Z) (pairs : list (Z * Z)) := forall a a2 b b2,
  In (a, a2) pairs -> In (b, b2) pairs -> (a - b) / l = (a2 - b2) / l2.

Lemma app_equal_lengths {A} (x y x' y' : list A) :
  length x = length x' -> x ++ y = x' ++ y' -> x = x' /\ y = y'.
Proof.
  revert x'. induction x as [|a x IH]; intros [|b x']; try easy. intros [= L] [= -> E].
  now destruct (IH x' L E) as [-> ->].
Qed.

Lemma face_alike l l2 x : 0 < l -> 0 < l2 ->
  forall y, length x = length y -> face l x = face l2 y -> alike l l2 (combine x y).
Proof.
  intros Hl Hl2. induction x as [|c x IH]; intros [|c2 y]; try easy. intros [= L].
  cbn [face combine].
  intros [E F]%app_equal_lengths; [|now rewrite !length_map].
  assert (H : forall b b2, In (b, b2) (combine x y) ->
                (c - b) / l = (c2 - b2) / l2 /\ (b - c) / l = (b2 - c2) / l2).
  { clear IH F L. revert y E. induction x as [|d x IH]; intros [|d2 y]; try easy.
    intros [= E C E'] b b2 [[= <- <-]|I]; [|eauto]. revert E C. unfold congruent.
    rewrite !floor_difference by easy. lia. }
  intros a a2 b b2 [[= <- <-]|Ia] [[= <- <-]|Ib];
    [now rewrite !Z.sub_diag|now apply H|now apply H|now apply (IH y)].
Qed.

Section Psi.
Context {l l2 : Z} (Hl : 0 < l) (Hl2 : 0 < l2) (pairs : list (Z * Z)) (A : alike l l2 pairs).

Definition partner (a : Z) := find (fun p => congruent l (fst p) a) pairs.
Definition has_partner (a : Z) : bool := if partner a then true else false.
Definition psi (a : Z) : Z :=
  match partner a with Some (b, b2) => b2 + (a - b) / l * l2 | None => 0 end.

Lemma has_partner_inv a : has_partner a = true -> exists b b2 n, In (b, b2) pairs /\ a = b + n * l.
Proof.
  unfold has_partner. destruct (partner a) as [[b b2]|] eqn:E; [intros _|easy].
  apply find_some in E as [I [n E]%Z.eqb_eq%congruent_multiple]; eauto.
Qed.

Lemma psi_value b b2 n :
  In (b, b2) pairs -> has_partner (b + n * l) = true /\ psi (b + n * l) = b2 + n * l2.
Proof.
  intros I. unfold has_partner, psi. destruct (partner _) as [[c c2]|] eqn:E.
  - apply find_some in E as [Ic C]. unfold congruent in C. rewrite Z_mod_plus_full in C.
    change (congruent l c b = true) in C. split; [easy|].
    rewrite congruent_floors, (A _ _ _ _ Ic I), (A _ _ _ _ I Ic), <- congruent_floors in C by easy.
    apply Z.eqb_eq, congruent_multiple in C as [m ->]; [|easy].
    replace (b + n * l - c) with (b - c + n * l) by lia.
    rewrite Z.div_add, (A _ _ _ _ I Ic), Z.add_simpl_l, Z.div_mul; lia.
  - apply (find_none _ _ E) in I. unfold congruent in I.
    now rewrite Z_mod_plus_full, Z.eqb_refl in I.
Qed.

Lemma psi_relabels : relabels l l2 has_partner psi.
Proof.
  split.
  - intros ? n (b & b2 & m & I & ->)%has_partner_inv.
    replace (b + m * l + n * l) with (b + (m + n) * l) by lia.
    generalize (psi_value b b2 m I) (psi_value b b2 (m + n) I). lia.
  - intros ? ? (a & a2 & m & Ia & ->)%has_partner_inv (b & b2 & n & Ib & ->)%has_partner_inv L.
    rewrite (proj2 (psi_value _ _ m Ia)), (proj2 (psi_value _ _ n Ib)).
    assert (F : (a - b) / l < n - m) by (apply Z.div_lt_upper_bound; lia).
    rewrite (A _ _ _ _ Ia Ib) in F. generalize (Z.mul_succ_div_gt (a2 - b2) l2 Hl2). nia.
Qed.

End Psi.

Lemma face_relabelling l l2 x y : 0 < l -> 0 < l2 -> length x = length y -> face l x = face l2 y ->
  exists domain g, relabels l l2 domain g /\ forallb domain x = true /\ map g x = y.
Proof.
  intros Hl Hl2 L F. pose proof (face_alike l l2 x Hl Hl2 y L F) as A.
  do 2 eexists. split; [exact (psi_relabels Hl Hl2 _ A)|].
  pose proof (fun b b2 => psi_value Hl Hl2 _ A b b2 0) as H. revert H.
  generalize (@has_partner l (combine x y)) (@psi l l2 (combine x y)). intros domain g. clear A F.
  revert y L. induction x as [|a x IH]; intros [|b y]; try easy. intros [= L] H. cbn [forallb map].
  destruct (IH y L) as [-> ->]; [intros; apply H; now right|].
  specialize (H a b (or_introl eq_refl)). rewrite !Z.add_0_r in H. now destruct H as [-> ->].
Qed.

Lemma face_a_plus l l2 k lam lam2 : 2 <= l -> 2 <= l2 ->
  face l (plus_rho k lam) = face l2 (plus_rho k lam2) ->
  a_plus l (plus_rho k lam) = a_plus l2 (plus_rho k lam2).
Proof.
  intros Hl Hl2 F. apply face_relabelling in F as (domain & g & R & I & <-);
    rewrite ?plus_rho_length; try lia.
  symmetry. apply keeps_a_plus; try lia. eapply relabel_keeps_floors; eauto. lia.
Qed.

Theorem d_depends_on_faces k l l2 mu mu2 lam lam2 V V2 : 2 <= l -> 2 <= l2 ->
  is_canonical k l mu V -> is_canonical k l2 mu2 V2 -> fits k lam -> fits k lam2 ->
  same_orbit l (plus_rho k lam) (plus_rho k mu) = true ->
  same_orbit l2 (plus_rho k lam2) (plus_rho k mu2) = true ->
  face l (plus_rho k mu) = face l2 (plus_rho k mu2) ->
  face l (plus_rho k lam) = face l2 (plus_rho k lam2) ->
  forall e, coefficient V lam e = coefficient V2 lam2 e.
Proof. intros. apply (d_depends_on_alcoves k l l2 mu mu2); auto using face_a_plus. Qed.

(** A relabelling that takes μ + ρ to ν + ρ takes G̃(μ) to G̃(ν), diagram by diagram. *)
Lemma relabel_diagrams k l l2 domain g mu nu V : 2 <= l -> 2 <= l2 -> relabels l l2 domain g ->
  forallb domain (plus_rho k mu) = true -> map g (plus_rho k mu) = plus_rho k nu -> fits k nu ->
  is_canonical k l mu V -> let P lam := minus_rho (map g (plus_rho k lam)) in
  is_canonical k l2 nu (rename P V) /\
  supported (fun lam => fits k (P lam) /\ plus_rho k (P lam) = map g (plus_rho k lam)) V.
Proof.
  intros Hl Hl2 R I E Hnu (Hmu & HV & C)%(is_canonical_iff Plus) P; [|easy].
  pose proof (relabel_canonical Hl R _ _ I C) as C2. rewrite E in C2. split.
  - apply (canonical_on_diagrams Plus) in C2 as [C2 _]; try easy.
    unfold on_diagrams, on_wedges in C2. now rewrite !rename_rename in C2.
  - intros lam e H. pose proof (HV lam e H) as Hlam.
    rewrite <- (coefficient_on_wedges k) in H by easy.
    apply plus_minus_rho.
    apply (canonical_points k l2 _ _ Hl2 (plus_rho_point k nu (proj1 Hnu)) C2 _ e).
    rewrite coefficient_rename; [easy|]. pose proof (canonical_inside Hl R _ _ I C) as S.
    intros y n Hy. eapply relabel_injective; eauto.
Qed.

Theorem psi_canonical k l l2 mu nu V : 2 <= l -> 2 <= l2 -> is_canonical k l mu V -> fits k nu ->
  face l (plus_rho k mu) = face l2 (plus_rho k nu) ->
  exists psi, is_canonical k l2 nu (rename psi V) /\
    supported (fun lam => fits k (psi lam) /\
                          same_orbit l2 (plus_rho k (psi lam)) (plus_rho k nu) = true /\
                          face l2 (plus_rho k (psi lam)) = face l (plus_rho k lam)) V.
Proof.
  intros Hl Hl2 C Hnu F. apply face_relabelling in F as (domain & g & R & I & E);
    rewrite ?plus_rho_length; try lia.
  destruct (relabel_diagrams k l l2 domain g mu nu V) as [C2 S]; try easy.
  eexists. split; [exact C2|]. intros lam e H. destruct (S lam e H) as [? ->]. split; [easy|].
  apply (is_canonical_reach Plus k l mu V Hl C) in H as [_ O%reach_orbit]; [|lia]. split.
  - apply same_orbit_iff; [lia|]. rewrite <- E. symmetry. now apply (relabel_orbit Hl R).
  - eapply relabel_face; eauto; [lia|]. now apply (orbit_inside Hl R _ _ O).
Qed.
