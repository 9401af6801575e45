(** * The bar sees only faces

    An increasing map g, defined on some residue classes modulo l, with g(a + l) = g(a) + l₂,
    carries the relations and the bar at level l to those at level l₂. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Bar Canonical.

Record relabels (l l2 : Z) (domain : Z -> bool) (g : Z -> Z) : Prop := {
  periodic : forall a n, domain a = true ->
    domain (a + n * l) = true /\ g (a + n * l) = g a + n * l2;
  increasing : forall a b, domain a = true -> domain b = true -> a < b -> g a < g b }.

Lemma shift_relabels l m : relabels l l (fun _ => true) (fun a => a + m).
Proof. split; intros; lia. Qed.

Lemma everywhere V : supported (fun x => forallb (fun _ => true) x = true) V.
Proof. intros x e _. now apply forallb_forall. Qed.

Section Relabel.
Context {l l2 : Z} {domain : Z -> bool} {g : Z -> Z}.
Context (Hl : 2 <= l) (R : relabels l l2 domain g).

Notation inside := (fun x => forallb domain x = true).

Lemma domain_congruent a b : a mod l = b mod l -> domain a = domain b.
Proof.
  intros H. apply eq_true_iff_eq. split; [|symmetry in H];
    apply congruent_multiple in H as [n ->]; try lia; apply R.
Qed.

Lemma relabel_gap a r : domain a = true -> domain (a + r) = true -> 0 < r < l ->
  0 < g (a + r) - g a < l2.
Proof.
  intros Ha Hb Hr. destruct (periodic _ _ _ _ R a 1 Ha) as [Hc E].
  generalize (increasing _ _ _ _ R _ _ Ha Hb) (increasing _ _ _ _ R _ _ Hb Hc). lia.
Qed.

Lemma relabel_congruent a b : domain a = true -> domain b = true ->
  congruent l2 (g a) (g b) = congruent l a b.
Proof.
  intros Ha Hb. pose proof (Z.mod_pos_bound (b - a) l) as Hr. pose proof (Z.div_mod (b - a) l) as E.
  set (r := (b - a) mod l) in *. set (n := (b - a) / l) in *.
  replace b with (a + r + n * l) in * by lia.
  rewrite (domain_congruent _ (a + r)) in Hb by apply Z_mod_plus_full.
  unfold congruent. rewrite (proj2 (periodic _ _ _ _ R _ n Hb)), !Z_mod_plus_full.
  destruct (Z.eq_dec r 0) as [->|]; [now rewrite Z.add_0_r, !Z.eqb_refl|].
  pose proof (relabel_gap a r Ha Hb ltac:(lia)).
  pose proof (residue_add l a r) as A. pose proof (residue_add l2 (g a) (g (a + r) - g a)) as B.
  rewrite Zplus_minus in B. now compare_all.
Qed.

Lemma relabel_alpha x : inside x -> alpha l2 (map g x) = alpha l x.
Proof.
  induction x as [|a x IH]; [easy|]. cbn [forallb map alpha]. intros [Ha Hx]%andb_prop.
  rewrite IH, count_map by easy. f_equal. apply count_ext. intros b Hb.
  rewrite forallb_forall in Hx. now rewrite relabel_congruent by auto.
Qed.

Lemma relabel_decreasing x : inside x -> decreasing x -> decreasing (map g x).
Proof.
  induction x as [|a x IH]; [easy|]. cbn [forallb map decreasing]. intros [Ha Hx]%andb_prop [H D].
  split; [|auto]. rewrite Forall_map. rewrite Forall_forall in *. rewrite forallb_forall in Hx.
  intros b Hb. apply R; auto.
Qed.

Lemma relabel_laws h : laws l2 h ->
  laws l (fun e a b => if domain a && domain b then h e (g a) (g b) else 0).
Proof.
  intros [A B]. split.
  - intros e a b H. rewrite <- (domain_congruent a b H). destruct (domain a) eqn:Ha; [|easy].
    apply congruent_multiple in H as [n ->]; [|lia]. apply A.
    now rewrite (proj2 (periodic _ _ _ _ R a n Ha)), Z_mod_plus_full.
  - intros e a b r H Hr.
    rewrite <- (domain_congruent a b H), <- (domain_congruent _ _ (congruent_add l a b r H)).
    destruct (domain a) eqn:Ha, (domain (a + r)) eqn:Hb; try easy. cbn [andb].
    apply congruent_multiple in H as [n ->]; [|lia]. rewrite (Z.add_shuffle0 a).
    rewrite (proj2 (periodic _ _ _ _ R a n Ha)), (proj2 (periodic _ _ _ _ R _ n Hb)).
    generalize (B e (g a) (g a + n * l2) _ (eq_sym (Z_mod_plus_full _ _ _))
      (relabel_gap a r Ha Hb Hr)).
    lia_on3 h.
Qed.

Lemma relabel_form phi : form l2 phi ->
  form l (fun e x => if forallb domain x then phi e (map g x) else 0).
Proof.
  intros F p q. eapply laws_ext;
    [|apply (laws_mul l (Z.b2z (forallb domain p && forallb domain q))),
        relabel_laws, (F (map g p) (map g q))].
  intros e a b. unfold between. rewrite forallb_app, map_app. cbn [forallb map].
  destruct (forallb _ p), (forallb _ q), (domain a), (domain b); cbn [andb Z.b2z]; lia.
Qed.

Theorem relabel_bar V W : supported inside V -> supported inside W -> reversed l V ~[l] W ->
  reversed l2 (rename (map g) V) ~[l2] rename (map g) W.
Proof.
  intros HV HW H phi F. specialize (H _ (relabel_form phi F)). autorewrite with value in *.
  etransitivity; [|etransitivity; [exact H|]]; apply value_on.
  - intros x e Hx%HV. unfold dual. rewrite relabel_alpha, map_rev by easy.
    rewrite (sign_length _ x) by apply length_map.
    replace (forallb domain (rev x)) with true; [easy|].
    symmetry. rewrite forallb_forall in *. intros a Ha%in_rev. auto.
  - now intros x e ->%HW.
Qed.

Lemma relabel_self_dual V : supported inside V -> self_dual l V -> self_dual l2 (rename (map g) V).
Proof.
  intros HV [D H]. split; [|now apply relabel_bar].
  apply supported_rename. intros x e Hx. apply relabel_decreasing; eauto.
Qed.

Lemma canonical_inside {b} x V : inside x -> canonical_for b l x V -> supported inside V.
Proof.
  intros Hx C y e Hy%(canonical_reach Hl x V C). rewrite forallb_forall, <- Forall_forall in *.
  revert Hy Hx. apply reach_classes. intros a c H. now rewrite (domain_congruent a c H).
Qed.

Theorem relabel_canonical {b} x V :
  inside x -> canonical_for b l x V -> canonical_for b l2 (map g x) (rename (map g) V).
Proof.
  intros Hx C. split; [apply G1_rename, C|].
  apply relabel_self_dual; [now apply (@canonical_inside b x)|apply C].
Qed.

End Relabel.
