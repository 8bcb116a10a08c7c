<?xml version="1.0" encoding="utf-8"?>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="de"><context><name>Fatigue</name>
<message><source>Survival probability</source><translation>Überlebenswahrscheinlichkeit</translation></message>
<message><source>give 'strength_survival' to state it</source><translation>mit 'strength_survival' anzugeben</translation></message>
<message><source>of the strengths behind this safety factor</source><translation>der Festigkeiten hinter diesem Sicherheitsfaktor</translation></message>
<message><source>Its equations have no solution for these inputs. Check the material's values.</source><translation>Seine Gleichungen haben für diese Eingaben keine Lösung. Prüfen Sie die Werkstoffwerte.</translation></message>
<message><source>The study names neither a 'result' nor a 'stress_path'. Give one of them.</source><translation>Die Studie nennt weder 'result' noch 'stress_path'. Geben Sie eines an.</translation></message>
<message><source>{0}, so the amplitude is zero. Check the load and solve again.</source><translation>{0}; die Amplitude ist daher null. Prüfen Sie die Last und rechnen Sie erneut.</translation></message>
<message><source>The region of [[boundary]] {0} holds no whole element face. Check its coordinates, in mm.</source><translation>Der Bereich von [[boundary]] {0} enthält keine ganze Elementfläche. Prüfen Sie seine Koordinaten in mm.</translation></message>
<message><source>{0} and {1} are on different meshes. Solve all load cases on one mesh.</source><translation>{0} und {1} liegen auf verschiedenen Netzen. Rechnen Sie alle Lastfälle auf einem Netz.</translation></message>
<message><source>A peened region holds no whole element face, so its balance cannot be solved. Widen it.</source><translation>Ein gestrahlter Bereich enthält keine ganze Elementfläche, daher lässt sich sein Gleichgewicht nicht rechnen. Erweitern Sie ihn.</translation></message>
<message><source>Every stress in {0} is zero. Choose the 'residual_step' after the release.</source><translation>Jede Spannung in {0} ist null. Wählen Sie den 'residual_step' nach der Entlastung.</translation></message>
<message><source>The residual field is the solved load itself. Check 'step' and 'residual_step'.</source><translation>Das Eigenspannungsfeld ist die gerechnete Last selbst. Prüfen Sie 'step' und 'residual_step'.</translation></message>
<message><source>{0} does not reach {1} of the surface's nodes, first at {2}. Solve it in the same axes and units, or narrow the 'region'.</source><translation>{0} erreicht {1} Knoten der Oberfläche nicht, zuerst bei {2}. Rechnen Sie es in denselben Achsen und Einheiten, oder verkleinern Sie 'region'.</translation></message>
<message><source>the load cases turn the principal directions</source><translation>die Lastfälle drehen die Hauptrichtungen</translation></message>
<message><source>the part is welded, and its strength is given as an energy</source><translation>das Bauteil ist geschweißt, und seine Festigkeit ist als Energie gegeben</translation></message>
<message><source>the stress is not known over a critical distance, and FKM needs the least data</source><translation>die Spannung ist nicht über eine kritische Distanz bekannt, und FKM braucht die wenigsten Daten</translation></message>
<message><source>the notches are blunt, so averaging over the critical distance would add nothing to FKM</source><translation>die Kerben sind mild, eine Mittelung über die kritische Distanz brächte gegenüber FKM nichts</translation></message>
<message><source>with at least FKM's support it holds at any notch, and in a layer</source><translation>mit mindestens der FKM-Stützzahl gilt sie an jeder Kerbe und in einer Randschicht</translation></message>
<message><source>the notch is sharp, and the control radius is known</source><translation>die Kerbe ist scharf, und der Kontrollradius ist bekannt</translation></message>
<message><source>the edge is sharp, so the stress is averaged over the critical distance</source><translation>die Kante ist scharf, daher wird die Spannung über die kritische Distanz gemittelt</translation></message>
<message><source>The region of {0} holds no node of the free surface. Check its faces or its coordinates (in mm), and that they are not supports.</source><translation>Der Bereich ({0}) enthält keinen Knoten der freien Oberfläche. Prüfen Sie seine Flächen oder Koordinaten (in mm) und ob es keine Lager sind.</translation></message>
<message><source>The model has no sharp edge that could be a weld. Give the check its 'region'.</source><translation>Das Modell hat keine scharfe Kante, die eine Schweißnaht sein könnte. Geben Sie dem Nachweis seine 'region'.</translation></message>
<message><source>Shells have no notch where they meet. Use 'weld-hot-spot'.</source><translation>Schalen haben an ihrem Stoß keine Kerbe. Verwenden Sie 'weld-hot-spot'.</translation></message>
<message><source>its elements measure {0:.3g} mm</source><translation>die Elemente messen {0:.3g} mm</translation></message>
<message><source>the {0} is read over {1:.3g} mm, and {2}</source><translation>die Stelle ({0}) wird über {1:.3g} mm ausgewertet, und {2}</translation></message>
<message><source>it has {0:.1f} elements per notch radius</source><translation>es hat {0:.1f} Elemente je Kerbradius</translation></message>
<message><source>or more </source><translation>oder mehr </translation></message>
<message><source>The mesh is too coarse here: {cause}, so the stress may be {error:.0%} {bound}off, mostly on the unsafe side.</source><translation>Das Netz ist hier zu grob: {cause}; die Spannung kann um {error:.0%} {bound}abweichen, meist zur unsicheren Seite.</translation></message>
<message><source>Refine to quadratic elements of {size:.2g} mm.</source><translation>Verfeinern Sie auf quadratische Elemente von {size:.2g} mm.</translation></message>
<message><source>The safety factor lies within its mesh error of {error:.1%} from the required one.</source><translation>Die Sicherheit liegt innerhalb ihres Netzfehlers von {error:.1%} an der geforderten.</translation></message>
<message><source>Refine the mesh here, or change the part so that it is clear of the requirement.</source><translation>Verfeinern Sie das Netz hier, oder ändern Sie das Bauteil so, dass es die Forderung deutlich erfüllt.</translation></message>
<message><source>The wall is {thickness:.3g} mm thick, and its linear elements are {length:.3g} mm long. They lock in bending, and may show as little as {share:.0%} of its stress.</source><translation>Die Wand ist {thickness:.3g} mm dick, und ihre linearen Elemente sind {length:.3g} mm lang. Sie versteifen bei Biegung und zeigen vielleicht nur {share:.0%} ihrer Spannung.</translation></message>
<message><source>Mesh with second-order elements.</source><translation>Vernetzen Sie mit Elementen zweiter Ordnung.</translation></message>
<message><source>The hot spot at {where}, with a safety factor of {safety_factor:.3g}, {cause} and may in truth be the worst.</source><translation>Der Hotspot bei {where} mit der Sicherheit {safety_factor:.3g} {cause} und kann in Wahrheit der ungünstigste sein.</translation></message>
<message><source>Refine the mesh there.</source><translation>Verfeinern Sie dort das Netz.</translation></message>
<message><source>The mesh has linear {kind}, which are too stiff and flatten stress peaks.</source><translation>Das Netz hat lineare {kind}, die zu steif sind und Spannungsspitzen abflachen.</translation></message>
<message><source>The stresses here are {source}. Their gradient tends to be too low, which is on the safe side.</source><translation>Die Spannungen sind hier {source}. Ihr Gefälle ist eher zu klein, was auf der sicheren Seite liegt.</translation></message>
<message><source>Nothing is needed: the mesh error allows for it.</source><translation>Es ist nichts zu tun: Der Netzfehler berücksichtigt das.</translation></message>
<message><source>The control volume is read from nodal stresses, which blunt a sharp notch, as {why}.</source><translation>Das Kontrollvolumen wird aus Knotenspannungen gelesen, die eine scharfe Kerbe abmildern; Grund: {why}.</translation></message>
<message><source>Use elements well below the volume's radius.</source><translation>Verwenden Sie Elemente, die deutlich kleiner sind als der Radius des Volumens.</translation></message>
<message><source>This point lies beside a notch's edge, so its gradient and line run along the surface, away from that edge.</source><translation>Dieser Punkt liegt neben einer Kerbkante; Gefälle und Linie laufen daher entlang der Oberfläche von der Kante weg.</translation></message>
<message><source>Nothing is needed.</source><translation>Es ist nichts zu tun.</translation></message>
<message><source>A neutral axis is near, so the stress is read over {depth:.3g} mm instead of {size:.3g} mm.</source><translation>Eine neutrale Faser ist nah, daher wird die Spannung über {depth:.3g} mm statt {size:.3g} mm gelesen.</translation></message>
<message><source>Nothing is needed: a longer zone would average tension with compression.</source><translation>Es ist nichts zu tun: Eine längere Zone würde Zug mit Druck mitteln.</translation></message>
<message><source>At {where}, which is highly stressed, the line leaves a thin wall and was cut. The method is outside its range there.</source><translation>An der hoch beanspruchten Stelle {where} verlässt die Linie eine dünne Wand und wurde gekürzt. Die Methode gilt dort nicht.</translation></message>
<message><source>Let a surface method, or Recommended, decide.</source><translation>Lassen Sie eine Oberflächenmethode oder „Empfohlen“ entscheiden.</translation></message>
<message><source>One element spans the wall here, as in an expanded shell or beam. The verdict holds for the plain wall only: joints, fillets and welds are not in such a model.</source><translation>Hier liegt nur ein Element über der Wanddicke, wie bei einer expandierten Schale oder einem Balken. Das Urteil gilt nur für die glatte Wand: Stöße, Radien und Nähte fehlen in einem solchen Modell.</translation></message>
<message><source>Model the joints with solid elements.</source><translation>Modellieren Sie die Stöße mit Volumenelementen.</translation></message>
<message><source>This spot is singular: at a sharp re-entrant edge the stress grows without bound as the mesh is refined, so this method's number means nothing. TCD and SED still hold here.</source><translation>Diese Stelle ist singulär: An einer scharfen Innenkante wächst die Spannung mit feinerem Netz unbegrenzt, die Zahl dieser Methode bedeutet daher nichts. TCD und SED gelten hier weiterhin.</translation></message>
<message><source>Let Recommended decide, or model the real radius.</source><translation>Lassen Sie „Empfohlen“ entscheiden, oder modellieren Sie den wirklichen Radius.</translation></message>
<message><source>This method does not hold at the {what} through {where}, whose safety factor by {method} is {safety_factor:.3g}.</source><translation>Diese Methode gilt nicht an der Stelle ({what}) durch {where}, deren Sicherheit nach {method} {safety_factor:.3g} beträgt.</translation></message>
<message><source>The {what} through {where} carries stress, and no method that holds there could run. {reason}</source><translation>Die {what} durch {where} trägt Spannung, und keine dort gültige Methode war ausführbar. {reason}</translation></message>
<message><source>Give what is lacking, or model the real radius.</source><translation>Geben Sie das Fehlende an, oder modellieren Sie den wirklichen Radius.</translation></message>
<message><source>The sharp edge through {where} may be a weld. It is judged as parent metal; as a weld {as_weld}.</source><translation>Die scharfe Kante durch {where} kann eine Schweißnaht sein. Sie wird als Grundwerkstoff bewertet; als Naht {as_weld}.</translation></message>
<message><source>Say whether it is one: set 'sharp_edges' to "welded" or "not-welded".</source><translation>Geben Sie an, ob es eine ist: Setzen Sie 'sharp_edges' auf "welded" oder "not-welded".</translation></message>
<message><source>The sharp edges are said to be welds, but the mesh has none, so all of it was judged as parent metal.</source><translation>Die scharfen Kanten sollen Schweißnähte sein, das Netz hat aber keine; alles wurde als Grundwerkstoff bewertet.</translation></message>
<message><source>Model the welds with sharp toes, or leave 'sharp_edges' out.</source><translation>Modellieren Sie die Nähte mit scharfen Übergängen, oder lassen Sie 'sharp_edges' weg.</translation></message>
<message><source>A plane is held on one side of this point and free on the other. That was taken for a crack on a symmetry plane.</source><translation>Eine Ebene ist auf einer Seite dieses Punkts gehalten und auf der anderen frei. Das wurde als Riss in einer Symmetrieebene gedeutet.</translation></message>
<message><source>Confirm it with a 'boundary' of the kind "symmetry", or call the held faces a "support".</source><translation>Bestätigen Sie es mit 'boundary' der Art "symmetry", oder erklären Sie die gehaltenen Flächen zu "support".</translation></message>
<message><source>This spot is singular ({kind}): its stress comes from the idealisation and changes with the mesh. No method means much here.</source><translation>Diese Stelle ist singulär ({kind}): Ihre Spannung stammt aus der Idealisierung und ändert sich mit dem Netz. Keine Methode sagt hier viel aus.</translation></message>
<message><source>Spread the load or support, model more of the part, or give the check a 'region' beyond it.</source><translation>Verteilen Sie Last oder Lager, modellieren Sie mehr vom Bauteil, oder geben Sie dem Nachweis unter 'region' einen Bereich abseits davon.</translation></message>
<message><source>The surface within {distance} mm of {what} is not assessed. Its stress, up to {stress:.4g} MPa, comes from the idealisation.</source><translation>Die Oberfläche im Abstand bis {distance} mm von {what} wird nicht bewertet. Ihre Spannung, bis zu {stress:.4g} MPa, stammt aus der Idealisierung.</translation></message>
<message><source>If the part can crack just there, as in a pin's bore, load that face instead or model what holds it.</source><translation>Kann das Bauteil gerade dort reißen, etwa in einer Bolzenbohrung, so belasten Sie diese Fläche, oder modellieren Sie das Gegenstück.</translation></message>
<message><source>This point lies {distance:.3g} mm from a support or concentrated load. Carried on to there, the stress would be {rise:.0%} higher.</source><translation>Dieser Punkt liegt {distance:.3g} mm von einem Lager oder einer Einzellast entfernt. Bis dorthin fortgeführt wäre die Spannung um {rise:.0%} höher.</translation></message>
<message><source>Model the real transition, such as the fillet or the clamping part.</source><translation>Modellieren Sie den wirklichen Übergang, etwa den Radius oder das Spannteil.</translation></message>
<message><source>A notch at {where} lies within an element of a support or concentrated load, so its safety factor of about {safety_factor:.2g} cannot be told from their singularity.</source><translation>Eine Kerbe bei {where} liegt höchstens ein Element von einem Lager oder einer Einzellast entfernt; ihre Sicherheit von etwa {safety_factor:.2g} lässt sich nicht von deren Singularität trennen.</translation></message>
<message><source>Move the support away from the notch, or refine the mesh there.</source><translation>Rücken Sie das Lager von der Kerbe ab, oder verfeinern Sie dort das Netz.</translation></message>
<message><source>A supported face is not assessed, though at {where}, clear of its rim, it would have a safety factor of {safety_factor:.3g}.</source><translation>Eine gelagerte Fläche wird nicht bewertet, obwohl sie bei {where}, abseits ihres Randes, die Sicherheit {safety_factor:.3g} hätte.</translation></message>
<message><source>Load that face instead of holding it, or model the part that it bears on.</source><translation>Belasten Sie diese Fläche, statt sie festzuhalten, oder modellieren Sie das Teil, auf dem sie aufliegt.</translation></message>
<message><source>Two bodies are in contact at {where}. Their stresses are assessed, with a safety factor of {safety_factor:.3g}, but fretting is not judged and may leave a third of that.</source><translation>Zwei Körper berühren sich bei {where}. Ihre Spannungen werden bewertet, mit der Sicherheit {safety_factor:.3g}; Reibermüdung wird aber nicht beurteilt und kann davon nur ein Drittel lassen.</translation></message>
<message><source>Keep the faces from slipping, lower their stress, or prove the joint by test.</source><translation>Verhindern Sie das Gleiten der Flächen, senken Sie ihre Spannung, oder weisen Sie die Verbindung im Versuch nach.</translation></message>
<message><source>Two bodies are tied at {where}, with a safety factor of {safety_factor:.3g}. The joint and the notch at its edge are not judged, and may leave a third of that.</source><translation>Zwei Körper sind bei {where} gekoppelt, mit der Sicherheit {safety_factor:.3g}. Die Verbindung und die Kerbe an ihrem Rand werden nicht beurteilt und können davon nur ein Drittel lassen.</translation></message>
<message><source>Fuse the bodies and mesh them as one, so that the edge of the joint is found.</source><translation>Vereinigen Sie die Körper und vernetzen Sie sie gemeinsam, damit der Rand der Verbindung gefunden wird.</translation></message>
<message><source>Two bodies meet here. This one is assessed with its own stress; the bond between them is not judged.</source><translation>Hier treffen zwei Körper aufeinander. Dieser wird mit seiner eigenen Spannung bewertet; der Verbund wird nicht beurteilt.</translation></message>
<message><source>Prove the bond apart from this check.</source><translation>Weisen Sie den Verbund gesondert nach.</translation></message>
<message><source>Two materials meet here, and the solver has averaged their stresses.</source><translation>Hier treffen zwei Werkstoffe aufeinander, und der Löser hat ihre Spannungen gemittelt.</translation></message>
<message><source>Write the displacements too, and solve without thermal strain, so that each side's stress can be found.</source><translation>Geben Sie auch die Verschiebungen aus und rechnen Sie ohne Wärmedehnung, damit die Spannung jeder Seite bestimmt werden kann.</translation></message>
<message><source>The result holds plastic strain. The methods need elastic stresses that grow with the load.</source><translation>Das Ergebnis enthält plastische Dehnung. Die Methoden brauchen elastische Spannungen, die mit der Last wachsen.</translation></message>
<message><source>Solve without plasticity.</source><translation>Rechnen Sie ohne Plastizität.</translation></message>
<message><source>The stresses do not follow from the displacements by one elastic law: the part has yielded, or its material is nonlinear, anisotropic or mixed without the result saying so. Such stresses cannot be scaled.</source><translation>Die Spannungen folgen nicht nach einem elastischen Gesetz aus den Verschiebungen: Das Bauteil ist geflossen, oder sein Werkstoff ist nichtlinear, anisotrop oder gemischt, ohne dass das Ergebnis es angibt. Solche Spannungen lassen sich nicht skalieren.</translation></message>
<message><source>Solve with linear elastic materials, and use the solver's own .frd, which numbers them.</source><translation>Rechnen Sie mit linear-elastischen Werkstoffen und verwenden Sie die .frd des Lösers, die sie nummeriert.</translation></message>
<message><source>The solve has {what}, so its stresses do not grow in step with the load.</source><translation>Die Rechnung enthält {what}, ihre Spannungen wachsen daher nicht proportional zur Last.</translation></message>
<message><source>Solve it linearly, if that is fair to the part.</source><translation>Rechnen Sie linear, wenn das dem Bauteil gerecht wird.</translation></message>
<message><source>The solve has contact, which opens or spreads as the load changes. It cannot be reversed or scaled up.</source><translation>Die Rechnung enthält Kontakt, der sich mit der Last öffnet oder ausbreitet. Sie lässt sich weder umkehren noch hochskalieren.</translation></message>
<message><source>Solve at the highest load and set 'max' to 1 and 'min' to 0; or solve both ends of the cycle as steps, and give 'max_step' and 'min_step'.</source><translation>Rechnen Sie mit der höchsten Last und setzen Sie 'max' auf 1 und 'min' auf 0; oder rechnen Sie beide Enden des Lastspiels als Schritte und geben Sie 'max_step' und 'min_step' an.</translation></message>
<message><source>The solve has thermal strain. Any stress from it is cycled with the load.</source><translation>Die Rechnung enthält Wärmedehnung. Jede Spannung daraus schwingt mit der Last.</translation></message>
<message><source>If the temperature is steady, solve it as a step of its own and give that as the 'preload'.</source><translation>Ist die Temperatur konstant, rechnen Sie sie als eigenen Schritt und geben Sie diesen als 'preload' an.</translation></message>
<message><source>The load has no 'min', so a fully reversed cycle was assumed.</source><translation>Für die Last fehlt 'min', daher wurde eine rein wechselnde Last angenommen.</translation></message>
<message><source>Give 'min': 0 for a pulsating load, -1 for a reversed one.</source><translation>Geben Sie 'min' an: 0 für schwellende, -1 für wechselnde Last.</translation></message>
<message><source>The surface '{name}' is wholly covered by later ones and has no effect.</source><translation>Die Oberfläche '{name}' wird von späteren ganz überdeckt und wirkt nicht.</translation></message>
<message><source>Move it after them, or remove it.</source><translation>Verschieben Sie sie dahinter, oder entfernen Sie sie.</translation></message>
<message><source>The treatment '{name}' ends at this point, and the untreated face beside it is the weaker.</source><translation>Die Behandlung '{name}' endet an diesem Punkt, und die unbehandelte Fläche daneben ist die schwächere.</translation></message>
<message><source>Add that face to the treatment if it is peened too.</source><translation>Nehmen Sie diese Fläche in die Behandlung auf, wenn sie auch gestrahlt wird.</translation></message>
<message><source>{count} place(s) are ignored as you chose; the lowest safety factor there is {lowest}. Your reasons: {reasons}.</source><translation>{count} Stelle(n) werden auf Ihren Wunsch ignoriert; die kleinste Sicherheit dort ist {lowest}. Ihre Gründe: {reasons}.</translation></message>
<message><source>Remove them from 'ignore' to have them assessed.</source><translation>Entfernen Sie sie aus 'ignore', damit sie bewertet werden.</translation></message>
<message><source>The place that was ignored because of '{reason}' is no longer on the part.</source><translation>Die wegen '{reason}' ignorierte Stelle liegt nicht mehr auf dem Bauteil.</translation></message>
<message><source>Remove it from 'ignore'.</source><translation>Entfernen Sie sie aus 'ignore'.</translation></message>
<message><source>The steady stress alone uses up the strength, so no amplitude is borne.</source><translation>Die ruhende Spannung allein schöpft die Festigkeit aus, es wird keine Amplitude ertragen.</translation></message>
<message><source>Lower the preload or the tensile residual stress.</source><translation>Senken Sie die Vorlast oder die Zugeigenspannung.</translation></message>
<message><source>No assessed point is stressed, so there is no finite safety factor.</source><translation>Kein bewerteter Punkt ist beansprucht, daher gibt es keine endliche Sicherheit.</translation></message>
<message><source>Check the load, and the check's 'region'.</source><translation>Prüfen Sie die Last und 'region' des Nachweises.</translation></message>
<message><source>{title} did not run. {reason}</source><translation>{title} wurde nicht ausgeführt. {reason}</translation></message>
<message><source>Give what it lacks, or remove the check.</source><translation>Geben Sie das Fehlende an, oder entfernen Sie den Nachweis.</translation></message>
<message><source>The peak stress of {peak:.0f} MPa is above the {name} of {strength:.0f} MPa. The part will yield there, which the elastic result does not show.</source><translation>Die Spitzenspannung von {peak:.0f} MPa liegt über der {name} von {strength:.0f} MPa. Das Bauteil fließt dort, was das elastische Ergebnis nicht zeigt.</translation></message>
<message><source>Make a static check as well; this one only keeps the whole section from yielding.</source><translation>Führen Sie auch einen statischen Nachweis; dieser schließt nur das Fließen des ganzen Querschnitts aus.</translation></message>
<message><source>The peak stress of {peak:.0f} MPa is beyond what this material bears, with its tensile strength of {strength:.0f} MPa. It has little ductility, and may crack there under the first load.</source><translation>Die Spitzenspannung von {peak:.0f} MPa übersteigt, was dieser Werkstoff mit seiner Zugfestigkeit von {strength:.0f} MPa erträgt. Er ist wenig duktil und kann dort bei der ersten Belastung reißen.</translation></message>
<message><source>Lower the peak with a larger radius or section, or prove the notch by a static test.</source><translation>Senken Sie die Spitze durch einen größeren Radius oder Querschnitt, oder weisen Sie die Kerbe im statischen Versuch nach.</translation></message>
<message><source>The library's {name} has a tensile strength of {listed:g} MPa, and its fatigue data do not hold for yours of {given:g} MPa.</source><translation>{name} aus der Bibliothek hat eine Zugfestigkeit von {listed:g} MPa; seine Ermüdungsdaten gelten nicht für Ihre {given:g} MPa.</translation></message>
<message><source>Leave 'library' out.</source><translation>Lassen Sie 'library' weg.</translation></message>
<message><source>The standard's strengths were lowered by up to {loss:.0%} for an effective diameter of {diameter:g} mm, as measured on the model.</source><translation>Die Normfestigkeiten wurden für einen am Modell gemessenen effektiven Durchmesser von {diameter:g} mm um bis zu {loss:.0%} gesenkt.</translation></message>
<message><source>If the blank was thicker when it was hardened or cast, give its 'effective_diameter'.</source><translation>War der Rohling beim Härten oder Gießen dicker, geben Sie 'effective_diameter' an.</translation></message>
<message><source>The strengths are a standard's for a thin test bar, and the size of the part is not known. A thick one is up to {loss:.0%} weaker.</source><translation>Die Festigkeiten gelten nach Norm für eine dünne Probe, und die Größe des Bauteils ist unbekannt. Ein dickes ist bis zu {loss:.0%} schwächer.</translation></message>
<message><source>Give the material's 'effective_diameter'.</source><translation>Geben Sie 'effective_diameter' des Werkstoffs an.</translation></message>
<message><source>Steel is assumed, but the result was solved with a shear modulus of {solved:.3g} MPa, unlike steel's.</source><translation>Stahl wird angenommen, aber das Ergebnis wurde mit einem Schubmodul von {solved:.3g} MPa gerechnet, der nicht zu Stahl passt.</translation></message>
<message><source>Give the material's 'group', and check the result's 'units'.</source><translation>Geben Sie 'group' des Werkstoffs an, und prüfen Sie 'units' des Ergebnisses.</translation></message>
<message><source>The result was solved with a shear modulus of {solved:.0f} MPa, and the material's constants give {given:.0f} MPa.</source><translation>Das Ergebnis wurde mit einem Schubmodul von {solved:.0f} MPa gerechnet; die Werkstoffkonstanten ergeben {given:.0f} MPa.</translation></message>
<message><source>Check that the material is the right one, and its 'group' and 'youngs_modulus'.</source><translation>Prüfen Sie, ob es der richtige Werkstoff ist, sowie 'group' und 'youngs_modulus'.</translation></message>
<message><source>The result has several materials (numbers {numbers}), and all got the same fatigue data.</source><translation>Das Ergebnis hat mehrere Werkstoffe (Nummern {numbers}), und alle erhielten dieselben Ermüdungsdaten.</translation></message>
<message><source>Give each 'body' its own material.</source><translation>Geben Sie unter 'body' jedem Körper seinen eigenen Werkstoff.</translation></message>
<message><source>The result has several materials, and the energy in all is taken with the constants given.</source><translation>Das Ergebnis hat mehrere Werkstoffe, und die Energie wird in allen mit den angegebenen Konstanten berechnet.</translation></message>
<message><source>Read only points of the material to which they belong.</source><translation>Werten Sie nur Punkte des Werkstoffs aus, zu dem sie gehören.</translation></message>
<message><source>The point at {where} lies beside a sharp edge, not on it, so its SED is not the notch's.</source><translation>Der Punkt bei {where} liegt neben einer scharfen Kante, nicht auf ihr; seine SED ist nicht die der Kerbe.</translation></message>
<message><source>The edge passes through {edge}.</source><translation>Die Kante verläuft durch {edge}.</translation></message>
<message><source>An earlier release gave this verdict. It left loaded faces out and did not weigh its doubts.</source><translation>Dieses Urteil stammt von einer früheren Version. Sie ließ belastete Flächen aus und wog ihre Zweifel nicht ab.</translation></message>
<message><source>Run the check again.</source><translation>Führen Sie den Nachweis erneut aus.</translation></message>
<message><source>In fatigue FKM requires {value:g} = (j_F {basic:g} × j_G {casting:g} + Δj {low_ductility:.2f}) × j_n {statistical:.2f}, where j_n takes the strengths to 97.5 % survival. Not all of these constants are confirmed.</source><translation>Gegen Ermüdung fordert die FKM {value:g} = (j_F {basic:g} × j_G {casting:g} + Δj {low_ductility:.2f}) × j_n {statistical:.2f}, wobei j_n die Festigkeiten auf 97,5 % Überlebenswahrscheinlichkeit umrechnet. Nicht alle diese Konstanten sind bestätigt.</translation></message>
<message><source>If your rules ask for another, leave 'consequences' out and give 'required_safety_factor'.</source><translation>Fordert Ihr Regelwerk einen anderen, lassen Sie 'consequences' weg und geben Sie 'required_safety_factor' an.</translation></message>
<message><source>Of a weld's design curve FKM requires {value:g}. That factor is unconfirmed.</source><translation>Gegen die Bemessungskurve einer Schweißnaht fordert die FKM {value:g}. Dieser Faktor ist unbestätigt.</translation></message>
<message><source>Statically FKM requires {value:g} = j {basic:g} × j_G {casting:g} + Δj {low_ductility:.2f}, where j is the larger of j_p and j_m·R_p/R_m. Not all of these constants are confirmed.</source><translation>Statisch fordert die FKM {value:g} = j {basic:g} × j_G {casting:g} + Δj {low_ductility:.2f}, wobei j der größere Wert von j_p und j_m·R_p/R_m ist. Nicht alle diese Konstanten sind bestätigt.</translation></message>
<message><source>The part is cast. Where a wrought one needs {required:g}, FKM asks {value:g} for its flaws, which it misses.</source><translation>Das Bauteil ist gegossen. Wo ein Walz- oder Schmiedeteil {required:g} braucht, fordert die FKM wegen der Gussfehler {value:g}, und das erreicht es nicht.</translation></message>
<message><source>Give 'consequences' and 'casting_quality'.</source><translation>Geben Sie 'consequences' und 'casting_quality' an.</translation></message>
<message><source>The strengths are medians, or near them, and FKM's safety factors assume 97.5 % survival. On that basis {required:g} becomes {value:g}, which the part misses.</source><translation>Die Festigkeiten sind Mediane oder nahe daran, und die Sicherheitsfaktoren der FKM setzen 97,5 % Überlebenswahrscheinlichkeit voraus. Damit wird aus {required:g} {value:g}, und das erreicht das Bauteil nicht.</translation></message>
<message><source>Give 'consequences' or a 'survival_probability', or choose a standard grade.</source><translation>Geben Sie 'consequences' oder 'survival_probability' an, oder wählen Sie eine genormte Sorte.</translation></message>
<message><source>A fillet weld that carries load may crack from its root, and only its toe was checked.</source><translation>Eine tragende Kehlnaht kann von der Wurzel aus reißen, und nur ihr Übergang wurde geprüft.</translation></message>
<message><source>Model the unfused gap and check its edges with the 'detail' "root", or choose the joint's own 'detail'.</source><translation>Modellieren Sie den Wurzelspalt und prüfen Sie seine Kanten mit 'detail' "root", oder wählen Sie das 'detail' der Verbindung.</translation></message>
<message><source>The preloaded contact opens at about {multiple:.2g} times the service load, and {required:g} is required. Beyond that, the stresses grow faster than the safety factor assumes.</source><translation>Der vorgespannte Kontakt klafft bei etwa dem {multiple:.2g}-Fachen der Betriebslast, und {required:g} ist gefordert. Darüber wachsen die Spannungen schneller, als der Sicherheitsfaktor annimmt.</translation></message>
<message><source>Raise the preload; or solve at the required multiple of the service load, and require 1.</source><translation>Erhöhen Sie die Vorspannung; oder rechnen Sie mit dem geforderten Vielfachen der Betriebslast, und fordern Sie 1.</translation></message>
<message><source>The preloaded contact opens at about {multiple:.2g} times the service load. A higher safety factor says how far the stresses are from their limit, not how much more load the joint bears.</source><translation>Der vorgespannte Kontakt klafft bei etwa dem {multiple:.2g}-Fachen der Betriebslast. Ein höherer Sicherheitsfaktor sagt, wie weit die Spannungen von ihrer Grenze entfernt sind, nicht wie viel mehr Last die Verbindung trägt.</translation></message>
<message><source>Nothing is needed for the required safety factor.</source><translation>Für den geforderten Sicherheitsfaktor ist nichts zu tun.</translation></message>
<message><source>The model is cut on a plane of antisymmetry. Its other half has the opposite stress, and a safety factor of {safety_factor:.3g} at the mirror image of {where}.</source><translation>Das Modell ist in einer Antisymmetrieebene geschnitten. Seine andere Hälfte hat die entgegengesetzte Spannung und am Spiegelbild von {where} eine Sicherheit von {safety_factor:.3g}.</translation></message>
<message><source>Reverse the load, or model the whole part.</source><translation>Kehren Sie die Last um, oder modellieren Sie das ganze Bauteil.</translation></message>
<message><source>This place was solved in a submodel of {nodes:,} nodes, with elements of {size:.2g} mm.</source><translation>Diese Stelle wurde in einem Submodell mit {nodes:,} Knoten und Elementen von {size:.2g} mm berechnet.</translation></message>
<message><source>This place was solved in a submodel of {nodes:,} nodes, with elements of {size:.2g} mm. It stands for the rest of its notch, which the coarse solve loads no harder, to within 2 %.</source><translation>Diese Stelle wurde in einem Submodell mit {nodes:,} Knoten und Elementen von {size:.2g} mm berechnet. Es steht für den Rest seiner Kerbe, der laut grober Rechnung bis auf 2 % nicht höher belastet ist.</translation></message>
<message><source>The coarse mesh is {mismatch:.1%} too stiff round this submodel, so its stress may be that much too low.</source><translation>Das grobe Netz ist um dieses Submodell {mismatch:.1%} zu steif; seine Spannung kann um so viel zu niedrig sein.</translation></message>
<message><source>Converge again with a larger node budget, or mesh the whole part more finely.</source><translation>Konvergieren Sie erneut mit einem größeren Knotenbudget, oder vernetzen Sie das ganze Bauteil feiner.</translation></message>
<message><source>The cut of a submodel can hide 3 % of secondary bending.</source><translation>Der Schnitt eines Submodells kann 3 % Sekundärbiegung verbergen.</translation></message>
<message><source>So near the requirement, refine and re-run, which solves the whole part.</source><translation>So nahe an der Anforderung verfeinern und neu rechnen; das berechnet das ganze Bauteil.</translation></message>
<message><source>The submodel is {mismatch:.0%} softer than the mesh that drives its cut, so its stress is too low.</source><translation>Das Submodell ist um {mismatch:.0%} weicher als das Netz, das seinen Schnitt führt; seine Spannung ist daher zu niedrig.</translation></message>
<message><source>Raise the node budget, so that it needs no cut. Or model the radius yourself, and give the check its face.</source><translation>Erhöhen Sie das Knotenbudget, damit kein Schnitt nötig ist. Oder modellieren Sie den Radius selbst, und geben Sie dem Nachweis dessen Fläche.</translation></message>
<message><source>large displacements</source><translation>große Verschiebungen</translation></message>
<message><source>tetrahedra</source><translation>Tetraeder</translation></message>
<message><source>elements</source><translation>Elemente</translation></message>
<message><source>The highest load is at least {share:.0%} of the buckling load. The bending then grows faster than the load, so this safety factor is too high.</source><translation>Die höchste Last beträgt mindestens {share:.0%} der Knicklast. Die Biegung wächst dann schneller als die Last; diese Sicherheit ist daher zu hoch.</translation></message>
<message><source>Run a buckling analysis, and stiffen the part.</source><translation>Rechnen Sie eine Knickanalyse und versteifen Sie das Bauteil.</translation></message>
<message><source>a support</source><translation>einem Lager</translation></message>
<message><source>a concentrated load</source><translation>einer Einzellast</translation></message>
<message><source>'at' must be a list of 1 to {0:,} positions.</source><translation>'at' muss eine Liste von 1 bis {0:,} Positionen sein.</translation></message>
<message><source>a factor on the solved load</source><translation>ein Faktor auf die berechnete Last</translation></message>
<message><source>Result</source><translation>Ergebnis</translation></message>
<message><source>History</source><translation>Lastverlauf</translation></message>
<message><source>One pass of load factors in time: a table, or a list.</source><translation>Ein Durchlauf der Lastfaktoren über der Zeit: eine Tabelle oder eine Liste.</translation></message>
<message><source>Cycles in one pass</source><translation>Lastspiele je Durchlauf</translation></message>
<message><source>Another result on the same mesh; else the study's.</source><translation>Ein anderes Ergebnis auf demselben Netz; sonst das der Studie.</translation></message>
<message><source>Step</source><translation>Schritt</translation></message>
<message><source>Its step; see the study's 'step_numbers'.</source><translation>Sein Schritt; siehe 'step_numbers' der Studie.</translation></message>
<message><source>Factor</source><translation>Faktor</translation></message>
<message><source>On that solved load, which does not grow with the cyclic one.</source><translation>Auf jene gerechnete Last, die nicht mit der schwingenden wächst.</translation></message>
<message><source>Included in the steps</source><translation>In den Schritten enthalten</translation></message>
<message><source>The cycle's two steps hold it already, as those of a bolt or a press fit do.</source><translation>Die beiden Schritte des Lastspiels enthalten sie schon, wie bei einer Schraube oder einem Pressverband.</translation></message>
<message><source>Highest factor</source><translation>Oberer Faktor</translation></message>
<message><source>On this case's solved load.</source><translation>Auf die gerechnete Last dieses Falls.</translation></message>
<message><source>Lowest factor</source><translation>Unterer Faktor</translation></message>
<message><source>Phase</source><translation>Phase</translation></message>
<message><source>By which its sine lags.</source><translation>Um die sein Sinus nacheilt.</translation></message>
<message><source>Name</source><translation>Name</translation></message>
<message><source>Shown in the report.</source><translation>Erscheint im Bericht.</translation></message>
<message><source>Keeps its own time</source><translation>Eigener Takt</translation></message>
<message><source>Cases with this keep no time with those without, so their worst meeting counts.</source><translation>Solche Lastfälle laufen nicht im Takt mit den übrigen; es zählt ihr ungünstigstes Zusammentreffen.</translation></message>
<message><source>Of its sine, beside other cases' histories. A history of its own scales it.</source><translation>Seines Sinus, neben den Verläufen anderer Lastfälle. Ein eigener Verlauf skaliert ihn.</translation></message>
<message><source>Load case {0}</source><translation>Lastfall {0}</translation></message>
<message><source>{0} at a phase of {1:g}°</source><translation>{0} mit einer Phase von {1:g}°</translation></message>
<message><source>The solved load times this is the top of the cycle.</source><translation>Die gerechnete Last mal diesem Faktor ist die Oberlast.</translation></message>
<message><source>0 for a pulsating load. Fully reversed if left out.</source><translation>0 für schwellende Last. Ohne Angabe rein wechselnd.</translation></message>
<message><source>Top step</source><translation>Oberer Schritt</translation></message>
<message><source>With 'min_step': a cycle between two solved steps.</source><translation>Mit 'min_step': ein Lastspiel zwischen zwei gerechneten Schritten.</translation></message>
<message><source>Bottom step</source><translation>Unterer Schritt</translation></message>
<message><source>The other end of that cycle.</source><translation>Das andere Ende dieses Lastspiels.</translation></message>
<message><source>Block spectrum</source><translation>Lastkollektiv</translation></message>
<message><source>One pass as rows of cycles, max and min: a table, or a list.</source><translation>Ein Durchlauf als Zeilen aus Lastspielen, Max und Min: eine Tabelle oder eine Liste.</translation></message>
<message><source>Preload</source><translation>Vorlast</translation></message>
<message><source>A steady load case.</source><translation>Ein ruhender Lastfall.</translation></message>
<message><source>Load cases that act together, each with its own factors.</source><translation>Lastfälle, die zusammen wirken, jeder mit eigenen Faktoren.</translation></message>
<message><source>Miner's rule</source><translation>Miner-Regel</translation></message>
<message><source>How cycles below the limit count.</source><translation>Wie Lastspiele unter der Dauerfestigkeit zählen.</translation></message>
<message><source>Allowed damage sum</source><translation>Zulässige Schadenssumme</translation></message>
<message><source>0.3 is the lowest that FKM allows; Miner's own is 1.</source><translation>0,3 ist der kleinste Wert nach FKM; Miner selbst nimmt 1.</translation></message>
<message><source>Temperature</source><translation>Temperatur</translation></message>
<message><source>In service; only FKM counts it.</source><translation>Im Betrieb; nur FKM berücksichtigt sie.</translation></message>
<message><source>max and min</source><translation>Max und Min</translation></message>
<message><source>two steps</source><translation>zwei Schritte</translation></message>
<message><source>{0} load cases acting together</source><translation>{0} zusammen wirkende Lastfälle</translation></message>
<message><source>a cycle between steps {0} and {1}</source><translation>ein Lastspiel zwischen den Schritten {0} und {1}</translation></message>
<message><source>a history of load factors</source><translation>ein Verlauf von Lastfaktoren</translation></message>
<message><source>a block spectrum</source><translation>ein Lastkollektiv</translation></message>
<message><source>from {0:g} to {1:g} times the solved load</source><translation>das {0:g}- bis {1:g}-Fache der gerechneten Last</translation></message>
<message><source>the cycles meet at their worst</source><translation>die Lastspiele treffen am ungünstigsten zusammen</translation></message>
<message><source>{0} cycles in one pass</source><translation>{0} Lastspiele je Durchlauf</translation></message>
<message><source> on a preload</source><translation> auf einer Vorlast</translation></message>
<message><source>The load cases need histories of one length, or else none of them a history.</source><translation>Die Lastfälle brauchen gleich lange Verläufe, oder keiner hat einen.</translation></message>
<message><source>A history says how the cases meet in time, so none can be 'asynchronous'.</source><translation>Ein Verlauf legt fest, wie die Lastfälle zeitlich zusammentreffen; keiner kann daher 'asynchronous' sein.</translation></message>
<message><source>Beside a history, each case with a sine needs the same 'cycles' in one pass, and the same 'asynchronous'.</source><translation>Neben einem Verlauf braucht jeder sinusförmige Lastfall dieselben 'cycles' je Durchlauf und dasselbe 'asynchronous'.</translation></message>
<message><source>'cycles' counts within one pass of a history, and no case has one. Leave it out.</source><translation>'cycles' zählt innerhalb eines Durchlaufs eines Verlaufs, und kein Lastfall hat einen. Lassen Sie es weg.</translation></message>
<message><source>A cycle between steps needs 'max_step' and a different 'min_step', or its amplitude is zero.</source><translation>Ein Lastspiel zwischen Schritten braucht 'max_step' und einen anderen 'min_step', sonst ist seine Amplitude null.</translation></message>
<message><source>The load is given twice, by {0}. Keep one.</source><translation>Die Last ist doppelt angegeben, durch {0}. Behalten Sie eine Angabe.</translation></message>
<message><source> and by </source><translation> und durch </translation></message>
<message><source>A preload that is 'included' needs 'max_step' and 'min_step', and takes no 'factor'.</source><translation>Eine Vorlast mit 'included' braucht 'max_step' und 'min_step' und hat keinen 'factor'.</translation></message>
<message><source>The load has zero amplitude: 'max' and 'min' are both {0:g}. Give two different factors.</source><translation>Die Last hat die Amplitude null: 'max' und 'min' sind beide {0:g}. Geben Sie zwei verschiedene Faktoren an.</translation></message>
<message><source>The load's 'min' ({0:g}) exceeds its 'max' ({1:g}). Swap them, or give both.</source><translation>'min' der Last ({0:g}) ist größer als 'max' ({1:g}). Tauschen Sie sie, oder geben Sie beide an.</translation></message>
<message><source>Each block of a spectrum needs a positive number of cycles, and a 'max' above its 'min'.</source><translation>Jeder Block eines Kollektivs braucht eine positive Lastspielzahl und 'max' über 'min'.</translation></message>
<message><source>The load has zero amplitude: its factors never change. Give a history that varies.</source><translation>Die Last hat die Amplitude null: Ihre Faktoren ändern sich nie. Geben Sie einen veränderlichen Verlauf an.</translation></message>
<message><source>'{0}' is steady</source><translation>'{0}' ist ruhend</translation></message>
<message><source>'{0}' pulsates</source><translation>'{0}' ist schwellend</translation></message>
<message><source>'{0}' alternates</source><translation>'{0}' ist wechselnd</translation></message>
<message><source>'{0}' runs between two factors</source><translation>'{0}' schwingt zwischen zwei Faktoren</translation></message>
<message><source>'{0}' follows a history</source><translation>'{0}' folgt einem Lastverlauf</translation></message>
<message><source>'{0}' rotates</source><translation>'{0}' läuft um</translation></message>
<message><source>'{0}' rotates, and its size follows a history</source><translation>'{0}' läuft um, und der Betrag folgt einem Lastverlauf</translation></message>
<message><source>'{0}' follows that history along the axis</source><translation>'{0}' folgt diesem Verlauf längs der Achse</translation></message>
<message><source>'{0}' is steady along the axis</source><translation>'{0}' ist längs der Achse ruhend</translation></message>
<message><source>Top of the cycle</source><translation>Oberlast</translation></message>
<message><source>Bottom of the cycle</source><translation>Unterlast</translation></message>
<message><source>'{0}' cannot rotate: only a force, a moment or the weight can.</source><translation>'{0}' kann nicht umlaufen: das können nur eine Kraft, ein Moment oder das Eigengewicht.</translation></message>
<message><source>'{0}' lies along the axis, so rotating changes nothing. Call it steady.</source><translation>'{0}' liegt längs der Achse, sodass das Umlaufen nichts ändert. Wählen Sie ruhend.</translation></message>
<message><source>'cycles' counts within one pass of a history, and no load has one. Leave it out.</source><translation>'cycles' zählt innerhalb eines Durchlaufs eines Verlaufs, und keine Last hat einen. Lassen Sie es weg.</translation></message>
<message><source>One load follows a history and another a cycle. Say once how many cycles or turns there are in one pass of the history ('cycles').</source><translation>Eine Last folgt einem Verlauf und eine andere einem Lastspiel. Geben Sie einmal an, wie viele Lastspiele oder Umdrehungen ein Durchlauf des Verlaufs hat ('cycles').</translation></message>
<message><source>A history, the turns and another cycle cannot each keep their own time. Put that cycle into a history, or let the rotating load be in time with it.</source><translation>Ein Verlauf, die Umdrehungen und ein weiteres Lastspiel können nicht je ihren eigenen Takt haben. Nehmen Sie dieses Lastspiel in einen Verlauf auf, oder lassen Sie die umlaufende Last mit ihm im Takt sein.</translation></message>
<message><source>Every load is steady, so nothing fatigues the part. Say which of them varies.</source><translation>Alle Lasten sind ruhend, also ermüdet das Bauteil nicht. Geben Sie an, welche sich ändert.</translation></message>
<message><source>With contact or a nonlinear solver, solves cannot be added up, so '{0}' can only go between two states, at a phase of 0° or 180°. On a round part, let a rotating load alternate. Else tie the faces and solve linearly.</source><translation>Mit Kontakt oder nichtlinearem Löser lassen sich Ergebnisse nicht addieren; '{0}' kann daher nur zwischen zwei Zuständen wechseln, mit einer Phase von 0° oder 180°. Setzen Sie an einem runden Bauteil eine umlaufende Last als wechselnd an. Sonst verbinden Sie die Flächen und rechnen linear.</translation></message>
<message><source>A history and the cycles in one pass of it cannot both number over {0:,}. Give the history as fewer levels, each lasting the same time.</source><translation>Ein Verlauf und die Lastspiele eines Durchlaufs können nicht beide über {0:,} zählen. Geben Sie den Verlauf in weniger Stufen von gleicher Dauer an.</translation></message>
<message><source>faces</source><translation>Flächen</translation></message>
<message><source>CAD faces or edges, as Object.Face3, or a deck's sets and surfaces.</source><translation>CAD-Flächen oder -Kanten, wie Object.Face3, oder Sets und Flächen einer Eingabedatei.</translation></message>
<message><source>nodes</source><translation>Knoten</translation></message>
<message><source>Node numbers of the result.</source><translation>Knotennummern des Ergebnisses.</translation></message>
<message><source>material</source><translation>Werkstoff</translation></message>
<message><source>The solver's material number.</source><translation>Die Werkstoffnummer des Lösers.</translation></message>
<message><source>Region</source><translation>Bereich</translation></message>
<message><source>The face '{0}' does not exist in {1}. {2}</source><translation>Die Fläche '{0}' gibt es in {1} nicht. {2}</translation></message>
<message><source>'faces' must be a list of names such as ["Shaft.Face3"].</source><translation>'faces' muss eine Liste von Namen sein, wie ["Shaft.Face3"].</translation></message>
<message><source>'nodes' must be a list of node numbers.</source><translation>'nodes' muss eine Liste von Knotennummern sein.</translation></message>
<message><source>A region needs one of: {0}.</source><translation>Ein Bereich braucht eines von: {0}.</translation></message>
<message><source>A region's plane needs a normal, and its cylinder two different ends.</source><translation>Die Ebene eines Bereichs braucht eine Normale, sein Zylinder zwei verschiedene Enden.</translation></message>
<message><source>A region names node {0}, which {1} does not have. Was it meshed again?</source><translation>Ein Bereich nennt den Knoten {0}, den {1} nicht hat. Wurde neu vernetzt?</translation></message>
<message><source>Residual field</source><translation>Eigenspannungsfeld</translation></message>
<message><source>A result with the stress left by rolling, overload or heat treatment, on any mesh.</source><translation>Ein Ergebnis mit der Spannung, die Walzen, Überlast oder Wärmebehandlung hinterlässt, auf beliebigem Netz.</translation></message>
<message><source>Step of the residual field</source><translation>Schritt des Eigenspannungsfelds</translation></message>
<message><source>As `info` lists it; else the last.</source><translation>Wie `info` ihn auflistet; sonst der letzte.</translation></message>
<message><source>Material</source><translation>Werkstoff</translation></message>
<message><source>Takes the place of the study's.</source><translation>Ersetzt den der Studie.</translation></message>
<message><source>Kind</source><translation>Art</translation></message>
<message><source>What the faces in the region are.</source><translation>Was die Flächen im Bereich sind.</translation></message>
<message><source>Reason</source><translation>Grund</translation></message>
<message><source>Why that is right; the report records it.</source><translation>Warum das richtig ist; der Bericht hält es fest.</translation></message>
<message><source>Tells two checks by one method apart.</source><translation>Unterscheidet zwei Nachweise derselben Methode.</translation></message>
<message><source>Role</source><translation>Rolle</translation></message>
<message><source>A comparison is a second opinion, and never sets the outcome.</source><translation>Ein Vergleich ist eine Zweitmeinung und bestimmt nie das Urteil.</translation></message>
<message><source>From 0.</source><translation>Ab 0.</translation></message>
<message><source>For a load factor of one.</source><translation>Für den Lastfaktor eins.</translation></message>
<message><source>Units</source><translation>Einheiten</translation></message>
<message><source>Of the result; mm-MPa if left out. The study is always in mm and MPa.</source><translation>Des Ergebnisses; ohne Angabe mm-MPa. Die Studie ist stets in mm und MPa.</translation></message>
<message><source>Kind of model</source><translation>Modellart</translation></message>
<message><source>Told from the stresses if left out.</source><translation>Ohne Angabe aus den Spannungen erkannt.</translation></message>
<message><source>Reader</source><translation>Leser</translation></message>
<message><source>For a .frd.</source><translation>Für eine .frd.</translation></message>
<message><source>Stress array</source><translation>Spannungsfeld</translation></message>
<message><source>Its name in a VTK file.</source><translation>Sein Name in einer VTK-Datei.</translation></message>
<message><source>Tensor order</source><translation>Tensorreihenfolge</translation></message>
<message><source>In a VTK file, such as 'xx yy zz xy xz yz'.</source><translation>In einer VTK-Datei, etwa 'xx yy zz xy xz yz'.</translation></message>
<message><source>Detect boundaries</source><translation>Ränder erkennen</translation></message>
<message><source>Find supports, loads and symmetry planes in a file.</source><translation>Findet Lager, Lasten und Symmetrieebenen in einer Datei.</translation></message>
<message><source>Stress path</source><translation>Spannungspfad</translation></message>
<message><source>Instead of a result: depth and stress below one point.</source><translation>Statt eines Ergebnisses: Tiefe und Spannung unter einem Punkt.</translation></message>
<message><source>Required safety factor</source><translation>Geforderte Sicherheit</translation></message>
<message><source>Utilisation is this over the safety factor.</source><translation>Die Auslastung ist dieser Wert geteilt durch die Sicherheit.</translation></message>
<message><source>Required life</source><translation>Geforderte Lebensdauer</translation></message>
<message><source>Cycles, or passes of a history or spectrum. Else the fatigue limit.</source><translation>Lastspiele, oder Durchläufe eines Verlaufs oder Kollektivs. Sonst die Dauerfestigkeit.</translation></message>
<message><source>Needs the material's scatter index. Its strengths count as medians unless they are a standard's.</source><translation>Braucht die Streuspanne des Werkstoffs. Seine Festigkeiten gelten als Mediane, wenn sie nicht aus einer Norm stammen.</translation></message>
<message><source>Of the whole part.</source><translation>Des ganzen Bauteils.</translation></message>
<message><source>Load</source><translation>Last</translation></message>
<message><source>Factors on the solved load.</source><translation>Faktoren auf die gerechnete Last.</translation></message>
<message><source>Sharp edges</source><translation>Scharfe Kanten</translation></message>
<message><source>Whether the sharp re-entrant edges are welds. Asked where that could change the outcome.</source><translation>Ob die scharfen Innenkanten Schweißnähte sind. Wird gefragt, wo es das Urteil ändern könnte.</translation></message>
<message><source>Consequences of failure</source><translation>Schadensfolgen</translation></message>
<message><source>Each check must then reach FKM's safety factor, if that is above the required one.</source><translation>Jeder Nachweis muss dann den Sicherheitsfaktor der FKM erreichen, wenn dieser über dem geforderten liegt.</translation></message>
<message><source>Regularly inspected</source><translation>Regelmäßig inspiziert</translation></message>
<message><source>Lowers FKM's safety factor in fatigue.</source><translation>Senkt den Sicherheitsfaktor der FKM gegen Ermüdung.</translation></message>
<message><source>Casting quality</source><translation>Gussqualität</translation></message>
<message><source>Tested means non-destructively. It sets FKM's factor for castings.</source><translation>Geprüft heißt zerstörungsfrei. Bestimmt den Gussfaktor der FKM.</translation></message>
<message><source>The highest load is unlikely</source><translation>Die Höchstlast ist unwahrscheinlich</translation></message>
<message><source>Lowers FKM's static safety factor.</source><translation>Senkt den statischen Sicherheitsfaktor der FKM.</translation></message>
<message><source>'residual_step' needs its 'residual_result'.</source><translation>'residual_step' braucht sein 'residual_result'.</translation></message>
<message><source>A [[body]] needs its 'region'.</source><translation>Ein [[body]] braucht 'region'.</translation></message>
<message><source>A [[boundary]] needs its 'region'.</source><translation>Ein [[boundary]] braucht 'region'.</translation></message>
<message><source>An [[ignore]] needs its 'region' and its 'reason'.</source><translation>Ein [[ignore]] braucht 'region' und 'reason'.</translation></message>
<message><source>A stress path needs two or more depths, and one stress for each.</source><translation>Ein Spannungspfad braucht mindestens zwei Tiefen und zu jeder eine Spannung.</translation></message>
<message><source>Inspection, casting quality and a rare load set FKM's safety factors. Give 'consequences' too.</source><translation>Inspektion, Gussqualität und eine seltene Last bestimmen die Sicherheitsfaktoren der FKM. Geben Sie auch 'consequences' an.</translation></message>
<message><source>A study has either a 'result' or a 'stress_path', not both.</source><translation>Eine Studie hat entweder 'result' oder 'stress_path', nicht beides.</translation></message>
<message><source>Every check is a comparison, so none decides. Set one's 'role' to "{0}".</source><translation>Jeder Nachweis ist ein Vergleich, keiner ist maßgebend. Setzen Sie bei einem 'role' auf "{0}".</translation></message>
<message><source>A residual field acts on the whole part. Give it in one surface only.</source><translation>Ein Eigenspannungsfeld wirkt auf das ganze Bauteil. Geben Sie es nur in einer Oberfläche an.</translation></message>
<message><source>A residual field and 'balance' need a 'result', not a 'stress_path'.</source><translation>Ein Eigenspannungsfeld und 'balance' brauchen ein 'result', keinen 'stress_path'.</translation></message>
<message><source>A 'stress_path' is one point under one load, so regions, bodies, steps and load cases do not apply.</source><translation>'stress_path' ist ein Punkt unter einer Last; Bereiche, Körper, Schritte und Lastfälle gelten dafür nicht.</translation></message>
<message><source>Step numbers</source><translation>Schrittnummern</translation></message>
<message><source>Whether they count the solver's own steps, or the increments that `info` lists. Needed where these differ.</source><translation>Ob sie die Schritte des Lösers zählen oder die Inkremente, die `info` auflistet. Nötig, wo beides abweicht.</translation></message>
<message><source>In time</source><translation>Zeitverlauf</translation></message>
<message><source>A steady load grows with the cyclic ones, and a preload does not.</source><translation>Eine ruhende Last wächst mit den schwingenden, eine Vorlast nicht.</translation></message>
<message><source>On this load.</source><translation>Auf diese Last.</translation></message>
<message><source>Axis</source><translation>Achse</translation></message>
<message><source>About which it turns; else that of the part's round faces.</source><translation>Um die sie umläuft; sonst die der runden Flächen des Bauteils.</translation></message>
<message><source>In time with the others</source><translation>Im Takt mit den anderen</translation></message>
<message><source>The other loads have one cycle each turn. Else their worst meeting counts.</source><translation>Die anderen Lasten durchlaufen je Umdrehung ein Lastspiel. Sonst zählt ihr ungünstigstes Zusammentreffen.</translation></message>
<message><source>Moment</source><translation>Moment</translation></message>
<message><source>Right-handed about its axis.</source><translation>Rechtsdrehend um seine Achse.</translation></message>
<message><source>Acts as</source><translation>Wirkt als</translation></message>
<message><source>A torque is about the axis of its faces, and bending is across it.</source><translation>Ein Drehmoment wirkt um die Achse seiner Flächen, Biegung quer dazu.</translation></message>
<message><source>'{0}' does not apply where 'varies' is "{1}". Leave it out.</source><translation>'{0}' gilt nicht, wenn 'varies' "{1}" ist. Lassen Sie es weg.</translation></message>
<message><source>Give the 'history' that this load follows.</source><translation>Geben Sie mit 'history' an, wie diese Last verläuft.</translation></message>
<message><source>'axis' must not be [0, 0, 0].</source><translation>'axis' darf nicht [0, 0, 0] sein.</translation></message>
<message><source>Give the 'moment' in Nm.</source><translation>Geben Sie 'moment' in Nm an.</translation></message>
<message><source>Tests have missed this method by more than the margin: one in twenty would give a safety factor below {low:.2f}.</source><translation>Versuche weichen von dieser Methode um mehr als die Reserve ab: Einer von zwanzig ergäbe eine Sicherheit unter {low:.2f}.</translation></message>
<message><source>Require a higher safety factor, or test the part.</source><translation>Fordern Sie eine höhere Sicherheit oder prüfen Sie das Bauteil.</translation></message>
<message><source>A fatigue limit of plain specimens would narrow it most.</source><translation>Eine Dauerfestigkeit ungekerbter Proben würde das am meisten einengen.</translation></message>
<message><source>A fatigue limit of notched specimens would narrow it most.</source><translation>Eine Dauerfestigkeit gekerbter Proben würde das am meisten einengen.</translation></message>
<message><source>a section that yields first</source><translation>ein Querschnitt, der zuerst fließt</translation></message>
<message><source>a weld</source><translation>eine Schweißnaht</translation></message>
<message><source>a sharp edge</source><translation>eine scharfe Kante</translation></message>
<message><source>this kind of material</source><translation>diese Werkstoffart</translation></message>
<message><source>a steel above 1,400 MPa</source><translation>ein Stahl über 1400 MPa</translation></message>
<message><source>treated aluminium</source><translation>behandeltes Aluminium</translation></message>
<message><source>a load of varying amplitude</source><translation>eine Last mit veränderlicher Amplitude</translation></message>
<message><source>this temperature</source><translation>diese Temperatur</translation></message>
<message><source>a life below 50,000 cycles</source><translation>eine Lebensdauer unter 50 000 Zyklen</translation></message>
<message><source>this metal beyond 2,000,000 cycles</source><translation>dieses Metall über 2 000 000 Zyklen</translation></message>
<message><source>No band is given. We have no tests for: {0}.</source><translation>Kein Streuband. Dazu fehlen uns Versuche: {0}.</translation></message>
<message><source>Converging the hot spots would narrow it most.</source><translation>Das Konvergieren der Hotspots würde das am meisten einengen.</translation></message>
<message><source>the check '{0}'</source><translation>der Nachweis '{0}'</translation></message>
<message><source>All that the check '{0}' would assess is ignored. Narrow the [[ignore]].</source><translation>Alles, was der Nachweis '{0}' bewerten würde, wird ignoriert. Verkleinern Sie [[ignore]].</translation></message>
<message><source>The welds are judged as they are modelled. A fillet weld that carries load may crack sooner, from its root.</source><translation>Die Nähte werden bewertet, wie sie modelliert sind. Eine tragende Kehlnaht kann früher von der Wurzel her reißen.</translation></message>
<message><source>For such a weld, model the unfused gap, or check its throat by hand.</source><translation>Modellieren Sie bei einer solchen Naht den Wurzelspalt, oder weisen Sie den Nahtquerschnitt von Hand nach.</translation></message>
<message><source>SED of a weld</source><translation>SED einer Schweißnaht</translation></message>
<message><source>it cannot be judged: {0}</source><translation>lässt sie sich nicht beurteilen: {0}</translation></message>
<message><source>its safety factor would be {0:.3g}</source><translation>hätte sie die Sicherheit {0:.3g}</translation></message>
<message><source>the joints of the shells are welds</source><translation>die Stöße der Schalen sind Schweißnähte</translation></message>
<message><source>the sharp edges are welds</source><translation>die scharfen Kanten sind Schweißnähte</translation></message>
<message><source>sharp edge</source><translation>scharfe Kante</translation></message>
<message><source>weld</source><translation>Schweißnaht</translation></message>
<message><source>Stresses</source><translation>Spannungen</translation></message>
<message><source>SED along the edge</source><translation>SED entlang der Kante</translation></message>
<message><source>Distance along the edge [mm]</source><translation>Weg entlang der Kante [mm]</translation></message>
<message><source>Mean SED of the solved load [MJ/m³]</source><translation>Mittlere SED der gerechneten Last [MJ/m³]</translation></message>
<message><source>Mean SED</source><translation>Mittlere SED</translation></message>
<message><source>is singular ({0})</source><translation>ist singulär ({0})</translation></message>
<message><source>has too coarse a mesh</source><translation>hat ein zu grobes Netz</translation></message>
<message><source>not known</source><translation>nicht bekannt</translation></message>
<message><source>Only a hot spot on a mesh can be ignored.</source><translation>Nur ein Hotspot auf einem Netz lässt sich ignorieren.</translation></message>
<message><source>Nodes of the submodel</source><translation>Knoten des Submodells</translation></message>
<message><source>Mismatch on its cut</source><translation>Abweichung am Schnitt</translation></message>
<message><source>work of the coarse stresses over the submodel's</source><translation>Arbeit der groben Spannungen zu der des Submodells</translation></message>
<message><source>Method chosen</source><translation>Gewählte Methode</translation></message>
<message><source>Why</source><translation>Warum</translation></message>
<message><source>Safety factor below the layer</source><translation>Sicherheit unter der Randschicht</translation></message>
<message><source>below the layer it is lower than the {0:.3g} of {1} at the surface</source><translation>unter der Randschicht ist sie kleiner als die {0:.3g} nach {1} an der Oberfläche</translation></message>
<message><source>Solved load</source><translation>Gerechnete Last</translation></message>
<message><source>Stress below the surface</source><translation>Spannung unter der Oberfläche</translation></message>
<message><source>Depth [mm]</source><translation>Tiefe [mm]</translation></message>
<message><source>Stress [MPa]</source><translation>Spannung [MPa]</translation></message>
<message><source>Load, top of the cycle</source><translation>Last, Oberspannung</translation></message>
<message><source>Residual</source><translation>Eigenspannung</translation></message>
<message><source>Total</source><translation>Gesamt</translation></message>
<message><source>Critical depth {0:.3g} mm</source><translation>Kritische Tiefe {0:.3g} mm</translation></message>
<message><source>Haigh diagram</source><translation>Haigh-Diagramm</translation></message>
<message><source>Mean stress, with residual stress [MPa]</source><translation>Mittelspannung mit Eigenspannung [MPa]</translation></message>
<message><source>Amplitude [MPa]</source><translation>Amplitude [MPa]</translation></message>
<message><source>Limit</source><translation>Grenze</translation></message>
<message><source>Load line</source><translation>Lastgerade</translation></message>
<message><source>Applied cycle</source><translation>Vorhandenes Lastspiel</translation></message>
<message><source>The verdict has no check '{0}'. {1}</source><translation>Das Urteil hat keinen Nachweis '{0}'. {1}</translation></message>
<message><source>The SED needs the elastic constants. Give both Young's modulus and Poisson's ratio (--youngs-modulus and --poissons-ratio on the command line).</source><translation>Die SED braucht die elastischen Konstanten. Geben Sie Elastizitätsmodul und Querkontraktionszahl an (--youngs-modulus und --poissons-ratio auf der Kommandozeile).</translation></message>
<message><source>'{0}' must be a list of {1} numbers.</source><translation>'{0}' muss eine Liste von {1} Zahlen sein.</translation></message>
<message><source>'{0}' must be text in quotes, not {1}.</source><translation>'{0}' muss Text in Anführungszeichen sein, nicht {1}.</translation></message>
<message><source>'{0}' cannot be '{1}'. {2}</source><translation>'{0}' kann nicht '{1}' sein. {2}</translation></message>
<message><source>'{0}' must be {1}, without quotes or unit, not {2}.</source><translation>'{0}' muss {1} sein, ohne Anführungszeichen und Einheit, nicht {2}.</translation></message>
<message><source>'{0}' is {1}, but must {2}{3}. Check the value and its unit.</source><translation>'{0}' ist {1}, muss aber {2}{3}. Prüfen Sie den Wert und seine Einheit.</translation></message>
<message><source>'{0}' must be a table of keys and values.</source><translation>'{0}' muss eine Tabelle aus Schlüsseln und Werten sein.</translation></message>
<message><source>Unknown key '{0}' in {1}. {2}</source><translation>Unbekannter Schlüssel '{0}' in {1}. {2}</translation></message>
<message><source>Each [[{0}]] needs its '{1}'. Choose from: {2}.</source><translation>Jedes [[{0}]] braucht '{1}'. Zur Wahl stehen: {2}.</translation></message>
<message><source>'{0}' must be true or false, not {1}.</source><translation>'{0}' muss true oder false sein, nicht {1}.</translation></message>
<message><source>A force or a displacement needs three components: x, y and z.</source><translation>Eine Kraft oder Verschiebung braucht drei Komponenten: x, y und z.</translation></message>
<message><source>A force of zero has no direction. Leave it out.</source><translation>Eine Kraft von null hat keine Richtung. Lassen Sie sie weg.</translation></message>
<message><source>'{0}' has no {1}.</source><translation>'{0}' hat kein {1}.</translation></message>
<message><source>moved by {0:.5g} mm along {1}</source><translation>um {0:.5g} mm entlang {1} verschoben</translation></message>
<message><source>a prescribed movement</source><translation>eine vorgegebene Bewegung</translation></message>
<message><source>{0:.5g} revolutions per minute</source><translation>{0:.5g} Umdrehungen je Minute</translation></message>
<message><source>its own weight</source><translation>Eigengewicht</translation></message>
<message><source>{0}, times {1:.4g}</source><translation>{0}, mal {1:.4g}</translation></message>
<message><source>Mesh and solve again.</source><translation>Vernetzen und rechnen Sie erneut.</translation></message>
<message><source>{changed} changed since '{analysis}' was solved, so these numbers are for the earlier model.</source><translation>{changed} sich geändert, seit '{analysis}' gerechnet wurde; diese Zahlen gelten für das frühere Modell.</translation></message>
<message><source>Whether '{analysis}' has changed since it was solved cannot be known: this addon did not see that solve, and {obstacle}.</source><translation>Ob sich '{analysis}' seit der Rechnung geändert hat, lässt sich nicht feststellen: Dieses Addon hat die Rechnung nicht gesehen, und {obstacle}.</translation></message>
<message><source>Solve once more; from then on, changes are noticed.</source><translation>Rechnen Sie noch einmal; danach werden Änderungen bemerkt.</translation></message>
<message><source>{face} of '{owner}' was a {before} and is now a {now}. FreeCAD may have renumbered the faces.</source><translation>{face} von '{owner}' war vom Typ {before} und ist jetzt vom Typ {now}. FreeCAD hat die Flächen vielleicht neu nummeriert.</translation></message>
<message><source>Choose them again.</source><translation>Wählen Sie sie erneut.</translation></message>
<message><source>FreeCAD solved for {share:.0%} of '{force}', as the mesh has another area than its curved faces.</source><translation>FreeCAD hat mit {share:.0%} von '{force}' gerechnet, da das Netz einen anderen Flächeninhalt hat als die gekrümmten Flächen.</translation></message>
<message><source>Converge the hot spots, or mesh those faces more finely.</source><translation>Lassen Sie die Hotspots konvergieren oder vernetzen Sie diese Flächen feiner.</translation></message>
<message><source>Converge its hot spots, or raise the node budget.</source><translation>Konvergieren Sie die Hotspots, oder erhöhen Sie das Knotenbudget.</translation></message>
<message><source>The hot spot at {where} could not be converged, and is judged on the mesh that there is. {reason}</source><translation>Der Hotspot bei {where} ließ sich nicht konvergieren und wird auf dem vorhandenen Netz beurteilt. {reason}</translation></message>
<message><source>Mesh the part more finely there, and solve again.</source><translation>Vernetzen Sie das Bauteil dort feiner und rechnen Sie erneut.</translation></message>
<message><source>'{0}' has no fatigue verdict yet. Run the check first.</source><translation>'{0}' hat noch kein Ermüdungsurteil. Führen Sie zuerst den Nachweis aus.</translation></message>
<message><source>The fatigue verdict is stale: the model, the solve or an input has changed. Run the check again.</source><translation>Das Ermüdungsurteil ist veraltet: Das Modell, die Rechnung oder eine Eingabe hat sich geändert. Führen Sie den Nachweis erneut aus.</translation></message>
<message><source>The study names the face {0}, and this document has no object '{1}'. Import it into the document that it came from.</source><translation>Die Studie nennt die Fläche {0}, und dieses Dokument hat kein Objekt '{1}'. Importieren Sie sie in das Dokument, aus dem sie stammt.</translation></message>
<message><source>Gmsh was not found. Set its path in the FEM preferences.</source><translation>Gmsh wurde nicht gefunden. Geben Sie seinen Pfad in den FEM-Einstellungen an.</translation></message>
<message><source>{0} of '{1}', to which '{2}' refers, is not on the mesh. Mesh and solve again, or choose its faces again.</source><translation>{0} von '{1}', worauf sich '{2}' bezieht, liegt nicht auf dem Netz. Vernetzen und rechnen Sie erneut, oder wählen Sie die Flächen neu.</translation></message>
<message><source>Fatigue material</source><translation>Ermüdungswerkstoff</translation></message>
<message><source>The solids of this material. Without any: the whole part.</source><translation>Die Körper aus diesem Werkstoff. Ohne Angabe: das ganze Bauteil.</translation></message>
<message><source>Surface treatment</source><translation>Oberflächenbehandlung</translation></message>
<message><source>The treated faces. Without any: the whole free surface.</source><translation>Die behandelten Flächen. Ohne Angabe: die ganze freie Oberfläche.</translation></message>
<message><source>Load cycle</source><translation>Lastspiel</translation></message>
<message><source>Load case</source><translation>Lastfall</translation></message>
<message><source>Torque or moment</source><translation>Dreh- oder Biegemoment</translation></message>
<message><source>The faces on which it acts.</source><translation>Die Flächen, auf die es wirkt.</translation></message>
<message><source>Fatigue check</source><translation>Ermüdungsnachweis</translation></message>
<message><source>The faces or edges to assess. Without any: all.</source><translation>Die zu bewertenden Flächen oder Kanten. Ohne Angabe: alle.</translation></message>
<message><source>Fatigue settings</source><translation>Ermüdungseinstellungen</translation></message>
<message><source>Fatigue result</source><translation>Ermüdungsergebnis</translation></message>
<message><source>The fatigue method.</source><translation>Die Ermüdungsmethode.</translation></message>
<message><source>A straight edge along 0°, or a circle whose axis is; else Direction holds.</source><translation>Eine gerade Kante entlang 0° oder ein Kreis mit dieser Achse; sonst gilt die Richtung.</translation></message>
<message><source>The kind of surface that each face had when it was chosen.</source><translation>Die Flächenart, die jede Fläche bei ihrer Wahl hatte.</translation></message>
<message><source>Another analysis, solved on the same mesh. Without one: this analysis.</source><translation>Eine andere Analyse, auf demselben Netz gerechnet. Ohne Angabe: diese Analyse.</translation></message>
<message><source>The verdict when it was last run.</source><translation>Das Urteil des letzten Laufs.</translation></message>
<message><source>Pass, fail or unproven, when it was last run.</source><translation>Bestanden, nicht bestanden oder nicht belegt, beim letzten Lauf.</translation></message>
<message><source>The deciding one when it was last run.</source><translation>Die maßgebende beim letzten Lauf.</translation></message>
<message><source>That before the last change, or 0.</source><translation>Die vor der letzten Änderung, oder 0.</translation></message>
<message><source>Written by a run.</source><translation>Von einem Lauf geschrieben.</translation></message>
<message><source>What this object is.</source><translation>Was dieses Objekt ist.</translation></message>
<message><source>The format in which the addon stored it.</source><translation>Das Format, in dem das Addon es gespeichert hat.</translation></message>
<message><source>The document has several analyses. Activate one.</source><translation>Das Dokument hat mehrere Analysen. Aktivieren Sie eine.</translation></message>
<message><source>There is no FEM analysis. Make and solve one first.</source><translation>Es gibt keine FEM-Analyse. Erstellen und rechnen Sie zuerst eine.</translation></message>
<message><source>In a document, add load cases and a preload with add_load_case.</source><translation>In einem Dokument werden Lastfälle und Vorlast mit add_load_case hinzugefügt.</translation></message>
<message><source>In a document, the material, load, surfaces and checks are objects of their own.</source><translation>In einem Dokument sind Werkstoff, Last, Oberflächen und Nachweise eigene Objekte.</translation></message>
<message><source>'{0}' was saved by a later FatigueWorkbench (format {1}). Update the addon.</source><translation>'{0}' wurde von einer neueren FatigueWorkbench gespeichert (Format {1}). Aktualisieren Sie das Addon.</translation></message>
<message><source>The property {0} cannot be read. Double-click the object to set it again.</source><translation>Die Eigenschaft {0} ist nicht lesbar. Doppelklicken Sie das Objekt, um sie neu zu setzen.</translation></message>
<message><source>This worksheet proposes no surface.</source><translation>Dieses Arbeitsblatt schlägt keine Oberfläche vor.</translation></message>
<message><source>{0} (refined)</source><translation>{0} (verfeinert)</translation></message>
<message><source>The deciding spot is singular ({0}), so no finer mesh makes it converge.</source><translation>Die maßgebende Stelle ist singulär ({0}), kein feineres Netz lässt sie konvergieren.</translation></message>
<message><source>The mesh is fine enough, but the outcome is unproven. {0}</source><translation>Das Netz ist fein genug, aber das Urteil ist nicht belegt. {0}</translation></message>
<message><source>The deciding safety factor still moves, at a place that refining does not reach.</source><translation>Die maßgebende Sicherheit ändert sich noch, an einer Stelle, die das Verfeinern nicht erreicht.</translation></message>
<message><source>The verdict has not converged in {0} rounds.</source><translation>Das Urteil ist in {0} Runden nicht konvergiert.</translation></message>
<message><source>Safety factor so far: {0:.3g}</source><translation>Sicherheit bisher: {0:.3g}</translation></message>
<message><source>Round {0}: meshing and solving. {1}</source><translation>Runde {0}: Vernetzen und Rechnen. {1}</translation></message>
<message><source>The next mesh would have {0:,} nodes, over the budget of {1:,}. The verdict has not converged.</source><translation>Das nächste Netz hätte {0:,} Knoten, mehr als das Budget von {1:,}. Das Urteil ist nicht konvergiert.</translation></message>
<message><source>The safety factor moved by less than 2 % in the last round.</source><translation>Die Sicherheit hat sich in der letzten Runde um weniger als 2 % geändert.</translation></message>
<message><source>Loading the result into the document</source><translation>Das Ergebnis wird in das Dokument geladen</translation></message>
<message><source>Refining solves this analysis alone, and its study uses other results. Refine those by hand.</source><translation>Das Verfeinern rechnet nur diese Analyse, ihre Studie nutzt aber weitere Ergebnisse. Verfeinern Sie diese von Hand.</translation></message>
<message><source>Refining needs a solid Gmsh mesh. Add one in the FEM workbench.</source><translation>Das Verfeinern braucht ein Gmsh-Volumennetz. Fügen Sie eines im Arbeitsbereich FEM hinzu.</translation></message>
<message><source>Every hot spot is singular, so no finer mesh would make it converge. Model the radius, or let Recommended decide.</source><translation>Jeder Hotspot ist singulär, kein feineres Netz würde konvergieren. Modellieren Sie den Radius, oder lassen Sie „Empfohlen“ entscheiden.</translation></message>
<message><source>{0} Raise the budget.</source><translation>{0} Erhöhen Sie das Budget.</translation></message>
<message><source>Today's faces are not on the mesh that was solved. {0}</source><translation>Die heutigen Flächen liegen nicht auf dem gerechneten Netz. {0}</translation></message>
<message><source>the mesh</source><translation>das Netz</translation></message>
<message><source>the shape or placement of '{0}'</source><translation>die Form oder Lage von '{0}'</translation></message>
<message><source>'{0}' was not solved for its loads as they now vary. Solve it with 'Mesh, solve and check', or in a macro with solve_and_check.</source><translation>'{0}' wurde nicht für den jetzigen Zeitverlauf der Lasten berechnet. Vernetzen, berechnen und prüfen Sie neu, in einem Makro mit solve_and_check.</translation></message>
<message><source>'{0}' refers to {1} of '{2}', which no longer exists. Double-click it and choose its faces again.</source><translation>'{0}' bezieht sich auf {1} von '{2}', das es nicht mehr gibt. Doppelklicken Sie es und wählen Sie die Flächen neu.</translation></message>
<message><source>The 0° direction of '{0}' must be a straight edge or a circle.</source><translation>Die 0°-Richtung von '{0}' muss eine gerade Kante oder ein Kreis sein.</translation></message>
<message><source>the solver's settings</source><translation>die Einstellung des Lösers</translation></message>
<message><source>What the analysis held when this was solved.</source><translation>Was die Analyse enthielt, als dies gerechnet wurde.</translation></message>
<message><source>The result's mesh is empty or has pyramids. Mesh with tetrahedra, and solve again.</source><translation>Das Netz des Ergebnisses ist leer oder hat Pyramiden. Vernetzen Sie mit Tetraedern und rechnen Sie erneut.</translation></message>
<message><source>The pipeline '{0}' is empty. Solve the analysis again.</source><translation>Die Pipeline '{0}' ist leer. Rechnen Sie die Analyse erneut.</translation></message>
<message><source>'{0}' has no result. Solve it in the FEM workbench first.</source><translation>'{0}' hat kein Ergebnis. Rechnen Sie sie zuerst im Arbeitsbereich FEM.</translation></message>
<message><source>'{0}' holds no stress tensor, as results of old FreeCAD versions and some solvers do not. Solve again with CalculiX.</source><translation>'{0}' enthält keinen Spannungstensor, wie Ergebnisse alter FreeCAD-Versionen und mancher Löser. Rechnen Sie erneut mit CalculiX.</translation></message>
<message><source>{0} Set a smaller element size, or remove slivers from the part.</source><translation>{0} Stellen Sie eine kleinere Elementgröße ein, oder entfernen Sie Splitterflächen vom Bauteil.</translation></message>
<message><source>Meshing from here needs a Gmsh mesh of a part. Add one, or mesh in the FEM workbench.</source><translation>Das Vernetzen von hier aus braucht ein Gmsh-Netz eines Bauteils. Fügen Sie eines hinzu, oder vernetzen Sie im Arbeitsbereich FEM.</translation></message>
<message><source>Gmsh made no solid mesh: {0}</source><translation>Gmsh hat kein Volumennetz erzeugt: {0}</translation></message>
<message><source>This needs an analysis with a CalculiX solver. Add one in the FEM workbench.</source><translation>Dazu braucht es eine Analyse mit CalculiX-Löser. Fügen Sie einen im Arbeitsbereich FEM hinzu.</translation></message>
<message><source>The analysis cannot be solved: {0}</source><translation>Die Analyse lässt sich nicht rechnen: {0}</translation></message>
<message><source>'{0}' has no mesh. Add one in the FEM workbench.</source><translation>'{0}' hat kein Netz. Fügen Sie eines im Arbeitsbereich FEM hinzu.</translation></message>
<message><source>{0} Mesh again.</source><translation>{0} Vernetzen Sie erneut.</translation></message>
<message><source>Gmsh cannot mesh: {0}</source><translation>Gmsh kann nicht vernetzen: {0}</translation></message>
<message><source>CalculiX (ccx) was not found. Set its path in the FEM preferences.</source><translation>CalculiX (ccx) wurde nicht gefunden. Stellen Sie seinen Pfad in den FEM-Einstellungen ein.</translation></message>
<message><source>'{0}' needs a solid mesh. On a shell or a beam, apply forces.</source><translation>'{0}' braucht ein Volumennetz. Bringen Sie an einer Schale oder einem Balken Kräfte an.</translation></message>
<message><source>Two constraints are called '{0}'. Rename one.</source><translation>Zwei Randbedingungen heißen '{0}'. Benennen Sie eine um.</translation></message>
<message><source>'{0}' is a plane of symmetry, and '{1}' is not symmetric about it. Model the whole part.</source><translation>'{0}' ist eine Symmetrieebene, und '{1}' ist nicht symmetrisch zu ihr. Modellieren Sie das ganze Bauteil.</translation></message>
<message><source>'{0}' touches the faces of '{1}', where the solver has other axes. Put it on other faces.</source><translation>'{0}' berührt die Flächen von '{1}', wo der Löser andere Achsen hat. Bringen Sie es an anderen Flächen an.</translation></message>
<message><source>Its faces no longer exist. Double-click it and choose them again.</source><translation>Seine Flächen gibt es nicht mehr. Doppelklicken Sie es und wählen Sie sie neu.</translation></message>
<message><source>The analysis has both '{0}' and '{1}', and takes only one. Delete the other.</source><translation>Die Analyse hat '{0}' und '{1}', verträgt aber nur eines. Löschen Sie das andere.</translation></message>
<message><source>The loads have their own variations, so the settings can name no other result or step.</source><translation>Die Lasten haben eigene Zeitverläufe; die Einstellungen können daher kein anderes Ergebnis und keinen Schritt nennen.</translation></message>
<message><source>'{0}' is solved in several load cases. Choose a 'step'.</source><translation>'{0}' ist in mehreren Lastfällen berechnet. Wählen Sie einen 'step'.</translation></message>
<message><source>Reading the analysis</source><translation>Die Analyse wird gelesen</translation></message>
<message><source>{0} Nodes: {1:,}. Safety factor so far: {2:.3g}</source><translation>{0} Knoten: {1:,}. Sicherheit bisher: {2:.3g}</translation></message>
<message><source>Solving the whole part on a better mesh.</source><translation>Das ganze Bauteil wird auf einem besseren Netz berechnet.</translation></message>
<message><source>Submodels being solved: {0}.</source><translation>Submodelle in Arbeit: {0}.</translation></message>
<message><source>A place that could decide has not converged. Its findings say how far it may be off.</source><translation>Eine Stelle, die entscheiden könnte, ist nicht konvergiert. Ihre Befunde sagen, wie weit sie abweichen kann.</translation></message>
<message><source>A weld's submodel had to be cut out of a mesh that is too stiff. Its findings say how far it may be off.</source><translation>Das Submodell einer Naht musste aus einem zu steifen Netz geschnitten werden. Seine Befunde sagen, wie weit es abweichen kann.</translation></message>
<message><source>Checking</source><translation>Nachweis läuft</translation></message>
<message><source>Every place that could decide has converged.</source><translation>Jede Stelle, die entscheiden könnte, ist konvergiert.</translation></message>
<message><source>That hot spot has converged.</source><translation>Dieser Hotspot ist konvergiert.</translation></message>
<message><source>Converging needs the part and its loads, and this study reads a file. Refine that by hand.</source><translation>Das Konvergieren braucht das Bauteil und seine Lasten, diese Studie liest aber eine Datei. Verfeinern Sie diese von Hand.</translation></message>
<message><source>Converging needs a solid mesh of a CAD part, and its displacements. Refine by hand.</source><translation>Das Konvergieren braucht ein Volumennetz eines CAD-Bauteils und seine Verschiebungen. Verfeinern Sie von Hand.</translation></message>
<message><source>FreeCAD could not cut a piece out of the solid there.</source><translation>FreeCAD konnte dort kein Stück aus dem Körper schneiden.</translation></message>
<message><source>Its solids are joined in the mesh, and not in the part. Join them as a CompSolid.</source><translation>Seine Körper sind im Netz verbunden, im Bauteil aber nicht. Verbinden Sie sie zu einem CompSolid.</translation></message>
<message><source>The weld's toe changes its shape at a corner. Round that corner, or model the radius yourself.</source><translation>Der Nahtübergang ändert an einer Ecke seine Form. Runden Sie diese Ecke, oder modellieren Sie den Radius selbst.</translation></message>
<message><source>FreeCAD could not round the weld's toe or root to 1 mm there. Model that radius yourself.</source><translation>FreeCAD konnte den Nahtübergang oder die Wurzel dort nicht auf 1 mm ausrunden. Modellieren Sie diesen Radius selbst.</translation></message>
<message><source>The gap at the weld's root is too short or too crooked for a hole of 1 mm radius.</source><translation>Der Spalt an der Nahtwurzel ist zu kurz oder zu krumm für eine Bohrung mit 1 mm Radius.</translation></message>
<message><source>'{0}' acts beside the axis, so it would not stay on the same faces as the part turns. Put it on a whole seat, and add its torque or moment. If it turns on the spot, like an unbalance, give its 'axis'.</source><translation>'{0}' greift neben der Achse an und bliebe beim Drehen des Bauteils nicht auf denselben Flächen. Legen Sie die Kraft auf einen ganzen Sitz und fügen Sie ihr Dreh- oder Biegemoment hinzu. Läuft sie wie eine Unwucht am Ort um, geben Sie 'axis' an.</translation></message>
<message><source>'{0}' rotates, and the part has no one axis. Give its 'axis'.</source><translation>'{0}' läuft um, und das Bauteil hat keine eindeutige Achse. Geben Sie 'axis' an.</translation></message>
<message><source>'{0}' holds the part in one direction across its axis, and a rotating load comes from all. Model the whole part, and hold a bearing's seat in both directions.</source><translation>'{0}' hält das Bauteil nur in einer Richtung quer zur Achse, und eine umlaufende Last kommt aus allen. Modellieren Sie das ganze Bauteil und halten Sie einen Lagersitz in beiden Richtungen.</translation></message>
<message><source>; it was {0:.3g}</source><translation>; vorher {0:.3g}</translation></message>
<message><source>{0}. The safety factor is {1}{2}.</source><translation>{0}. Die Sicherheit ist {1}{2}.</translation></message>
<message><source>Meshed and solved</source><translation>Vernetzt und gerechnet</translation></message>
<message><source>Comparing the mesh with the part</source><translation>Das Netz wird mit dem Bauteil verglichen</translation></message>
<message><source>Meshing and solving</source><translation>Vernetzen und Rechnen</translation></message>
<message><source>Solving '{0}'</source><translation>'{0}' wird gerechnet</translation></message>
<message><source>'{0}' is no force, pressure, weight, spin or movement, so it cannot vary.</source><translation>'{0}' ist weder Kraft, Druck, Gewicht, Drehzahl noch Verschiebung und kann sich daher nicht ändern.</translation></message>
<message><source>Choose the faces on which the moment acts.</source><translation>Wählen Sie die Flächen, auf die das Moment wirkt.</translation></message>
<message><source>The loads have their own variations, which '{0}' would contradict. Delete it.</source><translation>Die Lasten haben eigene Zeitverläufe, denen '{0}' widerspräche. Löschen Sie das Objekt.</translation></message>
<message><source>Say how '{0}' varies, as other loads have their own variations.</source><translation>Geben Sie an, wie '{0}' verläuft, da andere Lasten eigene Zeitverläufe haben.</translation></message>
<message><source>Its faces have no common axis. Choose x, y or z for 'about'.</source><translation>Seine Flächen haben keine gemeinsame Achse. Wählen Sie x, y oder z für 'about'.</translation></message>
<message><source>How '{0}' varies cannot be read. Say it again.</source><translation>Der Zeitverlauf von '{0}' ist nicht lesbar. Geben Sie ihn neu an.</translation></message>
<message><source>Each load has its own variation, so the load cycle's factors would not count. Clear them.</source><translation>Jede Last hat ihren eigenen Zeitverlauf; die Faktoren des Lastspiels würden nicht zählen. Leeren Sie sie.</translation></message>
<message><source>its load cases cannot be checked against its loads</source><translation>ihre Lastfälle lassen sich nicht gegen ihre Lasten prüfen</translation></message>
<message><source>its result cannot be checked against '{0}'</source><translation>ihr Ergebnis lässt sich nicht gegen '{0}' prüfen</translation></message>
<message><source>a nonlinear result cannot be checked against its loads</source><translation>ein nichtlineares Ergebnis lässt sich nicht gegen seine Lasten prüfen</translation></message>
<message><source>only a solid model can be checked against its loads</source><translation>nur ein Volumenmodell lässt sich gegen seine Lasten prüfen</translation></message>
<message><source>its result lacks displacements or stresses</source><translation>ihrem Ergebnis fehlen Verschiebungen oder Spannungen</translation></message>
<message><source>not every solid has a material with Young's modulus and Poisson's ratio</source><translation>nicht jeder Körper hat einen Werkstoff mit Elastizitätsmodul und Querkontraktionszahl</translation></message>
<message><source>a material</source><translation>ein Werkstoff</translation></message>
<message><source>a load or a support</source><translation>eine Last oder ein Lager</translation></message>
<message><source>its result is too rough to be checked against its loads</source><translation>ihr Ergebnis ist zu ungenau, um es gegen seine Lasten zu prüfen</translation></message>
<message><source>the result has no displacements</source><translation>das Ergebnis hat keine Verschiebungen</translation></message>
<message><source>the elements are linear</source><translation>die Elemente sind linear</translation></message>
<message><source>they do not follow from the displacements</source><translation>sie folgen nicht aus den Verschiebungen</translation></message>
<message><source>a sharp edge or a point load is too near</source><translation>eine scharfe Kante oder Einzellast ist zu nah</translation></message>
<message><source>the mesh is too coarse or too thin for the fit</source><translation>das Netz ist für die Anpassung zu grob oder zu dünn</translation></message>
<message><source>the elements are so small that the six digits of the displacements would blur the gradient</source><translation>die Elemente sind so klein, dass die sechs Stellen der Verschiebungen den Gradienten verwischen würden</translation></message>
<message><source>The result's coordinates have six digits, which distorts its smallest elements this far from the origin. Numbers there may be far off.</source><translation>Die Koordinaten des Ergebnisses haben sechs Stellen, was so weit vom Ursprung die kleinsten Elemente verzerrt. Die Zahlen dort können weit abweichen.</translation></message>
<message><source>Solve with the part nearer to the origin.</source><translation>Rechnen Sie mit dem Bauteil näher am Ursprung.</translation></message>
<message><source>{count} shell, plane or beam elements were left out. Where they share nodes with the assessed elements, the stresses mix both.</source><translation>{count} Schalen-, Scheiben- oder Balkenelemente wurden ausgelassen. Wo sie Knoten mit den bewerteten Elementen teilen, mischen sich die Spannungen.</translation></message>
<message><source>If they stand for parts that can crack, model those with solid elements.</source><translation>Stehen sie für Teile, die reißen können, modellieren Sie diese mit Volumenelementen.</translation></message>
<message><source>{name} has {count} steps with stresses and the last, step {number}, was taken.</source><translation>{name} hat {count} Schritte mit Spannungen; der letzte, Schritt {number}, wurde genommen.</translation></message>
<message><source>Set 'step' to choose another.</source><translation>Setzen Sie 'step', um einen anderen zu wählen.</translation></message>
<message><source>{name} does not list one result for each step. Step {numbers} was taken as the solver counts, at its end.</source><translation>{name} enthält nicht genau ein Ergebnis je Schritt. Schritt {numbers} wurde nach der Zählung des Lösers genommen, an seinem Ende.</translation></message>
<message><source>Set 'step_numbers' to "{0}" to confirm that, or to "{1}" to choose increments.</source><translation>Setzen Sie 'step_numbers' auf "{0}", um das zu bestätigen, oder auf "{1}", um Inkremente zu wählen.</translation></message>
<message><source>Step {numbers} was taken from the list of increments in {name}, where it is the end of the solver's step {ends}. The solver has a step {numbers} too.</source><translation>Schritt {numbers} wurde aus der Liste der Inkremente in {name} genommen, wo er das Ende des Löserschritts {ends} ist. Der Löser hat auch einen Schritt {numbers}.</translation></message>
<message><source>Set 'step_numbers' to "{0}" or to "{1}".</source><translation>Setzen Sie 'step_numbers' auf "{0}" oder auf "{1}".</translation></message>
<message><source>The last result of step {number} in {name} is at {share:.0%} of that step, so it may not bear the full load.</source><translation>Das letzte Ergebnis von Schritt {number} in {name} liegt bei {share:.0%} dieses Schritts und trägt vielleicht nicht die volle Last.</translation></message>
<message><source>See the solver's messages on why it stopped, and solve again.</source><translation>Lesen Sie in den Meldungen des Lösers, warum er anhielt, und rechnen Sie erneut.</translation></message>
<message><source>Step {later} of {name} follows step {earlier}, whose loads CalculiX keeps. It is then the sum of both, and no load of its own to add to step {earlier}.</source><translation>Schritt {later} von {name} folgt auf Schritt {earlier}, dessen Lasten CalculiX beibehält. Er ist dann die Summe beider und keine eigene Last, die sich zu Schritt {earlier} addieren ließe.</translation></message>
<message><source>For a cycle between the two states, give them as 'max_step' and 'min_step' and no preload. Else solve each load alone (OP=NEW), and keep the deck beside the result.</source><translation>Für ein Lastspiel zwischen beiden Zuständen geben Sie sie als 'max_step' und 'min_step' an, ohne Vorlast. Sonst rechnen Sie jede Last allein (OP=NEW) und lassen die Eingabedatei neben dem Ergebnis.</translation></message>
<message><source>The part measures {size:.3g} mm and its stress reaches {peak:.3g} MPa{stiffness}, so the result looks as if it were in {suspected}.</source><translation>Das Bauteil misst {size:.3g} mm, und seine Spannung erreicht {peak:.3g} MPa{stiffness}; das Ergebnis sieht aus, als wäre es in {suspected}.</translation></message>
<message><source>If so, set {settings}; if not, setting 'units' to "mm-MPa" ends this doubt.</source><translation>Wenn ja, setzen Sie {settings}; wenn nicht, räumt 'units' = "mm-MPa" diesen Zweifel aus.</translation></message>
<message><source>inches and psi</source><translation>Zoll und psi</translation></message>
<message><source>GPa, or larger units of stress</source><translation>GPa oder größeren Spannungseinheiten</translation></message>
<message><source>Pa, or under a load in other units</source><translation>Pa oder unter einer Last in anderen Einheiten</translation></message>
<message><source> at a Young's modulus near {0:.2g} MPa</source><translation> bei einem Elastizitätsmodul um {0:.2g} MPa</translation></message>
<message><source>A sum of load cases is read along a line only.</source><translation>Eine Summe von Lastfällen wird nur entlang einer Linie gelesen.</translation></message>
<message><source>It averages beside the line as well, so it needs a 'result', not a stress path.</source><translation>Sie mittelt auch neben der Linie und braucht daher 'result', keinen Spannungspfad.</translation></message>
<message><source>It reads the stress down to {0:.4g} mm, and the stress path ends at {1:.4g} mm. Extend the table.</source><translation>Sie liest die Spannung bis {0:.4g} mm Tiefe, und der Spannungspfad endet bei {1:.4g} mm. Verlängern Sie die Tabelle.</translation></message>
<message><source>The radius of {0:.4g} mm is larger than the part, which measures {1:.4g} mm. Check the radius and the result's units.</source><translation>Der Radius von {0:.4g} mm ist größer als das Bauteil, das {1:.4g} mm misst. Prüfen Sie den Radius und die Einheiten des Ergebnisses.</translation></message>
<message><source>sharp re-entrant edge</source><translation>scharfe Innenkante</translation></message>
<message><source>point load</source><translation>Einzellast</translation></message>
<message><source>edge of a support</source><translation>Rand eines Lagers</translation></message>
<message><source>recovered from displacements</source><translation>aus den Verschiebungen gewonnen</translation></message>
<message><source>nodal, as {0}</source><translation>Knotenwerte, denn {0}</translation></message>
<message><source>integrated from displacements</source><translation>aus den Verschiebungen integriert</translation></message>
<message><source>Solid</source><translation>Volumenkörper</translation></message>
<message><source>'{name}' belongs to no analysis. Drag it into one.</source><translation>'{name}' gehört zu keiner Analyse. Ziehen Sie es in eine.</translation></message>
<message><source>Why can this hot spot be ignored? The report records your reason.</source><translation>Warum darf dieser Hotspot ignoriert werden? Der Bericht hält Ihren Grund fest.</translation></message>
<message><source>Ignore a hot spot</source><translation>Hotspot ignorieren</translation></message>
<message><source>A hot spot is only ignored for a reason.</source><translation>Ein Hotspot wird nur mit Begründung ignoriert.</translation></message>
<message><source>Mesh, solve and check</source><translation>Vernetzen, rechnen, nachweisen</translation></message>
<message><source>FreeCAD cannot recompute '{name}'. Repair the model first.</source><translation>FreeCAD kann '{name}' nicht neu berechnen. Reparieren Sie zuerst das Modell.</translation></message>
<message><source>{value} ({count} nodes)</source><translation>{value} ({count} Knoten)</translation></message>
<message><source>Converge the hot spots</source><translation>Hotspots konvergieren</translation></message>
<message><source>Converging</source><translation>Konvergieren</translation></message>
<message><source>Refining</source><translation>Verfeinern</translation></message>
<message><source>Refine and re-run</source><translation>Verfeinern und neu rechnen</translation></message>
<message><source>Export the study</source><translation>Studie exportieren</translation></message>
<message><source>Study (*.toml)</source><translation>Studie (*.toml)</translation></message>
<message><source>Import a study</source><translation>Studie importieren</translation></message>
<message><source>Which analysis?</source><translation>Welche Analyse?</translation></message>
<message><source>Fatigue</source><translation>Ermüdung</translation></message>
<message><source>Position</source><translation>Position</translation></message>
<message><source>{method} (comparison)</source><translation>{method} (Vergleich)</translation></message>
<message><source>Lowest: {value}</source><translation>Kleinster Wert: {value}</translation></message>
<message><source>Unproven</source><translation>Nicht belegt</translation></message>
<message><source>Utilisation</source><translation>Auslastung</translation></message>
<message><source>, log10</source><translation>, log10</translation></message>
<message><source>{method} has no such colour map.</source><translation>{method} hat keine solche Farbkarte.</translation></message>
<message><source>Pixmap</source><translation>Pixmap</translation></message>
<message><source>Gives the strengths of the material</source><translation>Gibt die Festigkeiten des Werkstoffs an</translation></message>
<message><source>Attaches roughness and residual stress to the selected faces</source><translation>Weist den gewählten Flächen Rauheit und Eigenspannung zu</translation></message>
<message><source>Says how the solved load varies</source><translation>Gibt an, wie die gerechnete Last schwingt</translation></message>
<message><source>Loads</source><translation>Lasten</translation></message>
<message><source>Steady, cyclic and rotating loads</source><translation>Ruhende, schwingende und umlaufende Lasten</translation></message>
<message><source>Says of each load how it varies, and adds torques</source><translation>Legt den Zeitverlauf jeder Last fest und fügt Drehmomente hinzu</translation></message>
<message><source>Adds a method, for the whole part or for the selected faces</source><translation>Fügt eine Methode hinzu, für das ganze Bauteil oder die gewählten Flächen</translation></message>
<message><source>Sets the required safety factor and life</source><translation>Legt die geforderte Sicherheit und Lebensdauer fest</translation></message>
<message><source>Applies a torque or a bending moment to the selected faces</source><translation>Bringt ein Dreh- oder Biegemoment an den gewählten Flächen an</translation></message>
<message><source>Adds a load that acts together with others</source><translation>Fügt eine Last hinzu, die mit anderen zusammen wirkt</translation></message>
<message><source>Adds a steady load from another analysis or step</source><translation>Fügt eine ruhende Last aus einer anderen Analyse oder einem anderen Schritt hinzu</translation></message>
<message><source>Run</source><translation>Ausführen</translation></message>
<message><source>Runs the fatigue check on the solved analysis</source><translation>Führt den Ermüdungsnachweis für die gerechnete Analyse aus</translation></message>
<message><source>Solve</source><translation>Rechnen</translation></message>
<message><source>Meshes again if the part has changed, solves, and shows the new safety factor beside the earlier one</source><translation>Vernetzt neu, wenn sich das Bauteil geändert hat, rechnet und zeigt die neue Sicherheit neben der früheren</translation></message>
<message><source>Converge</source><translation>Konvergieren</translation></message>
<message><source>Solves a fine submodel at each place that could decide. The analysis keeps its mesh</source><translation>Berechnet an jeder Stelle, die entscheiden könnte, ein feines Submodell. Die Analyse behält ihr Netz</translation></message>
<message><source>Refine</source><translation>Verfeinern</translation></message>
<message><source>Refines a copy of the analysis at the hot spots until the verdict settles</source><translation>Verfeinert eine Kopie der Analyse an den Hotspots, bis das Urteil feststeht</translation></message>
<message><source>Map</source><translation>Farbkarte</translation></message>
<message><source>Colour map</source><translation>Farbkarte</translation></message>
<message><source>Shows or hides the safety factor on the model</source><translation>Blendet die Sicherheit auf dem Modell ein oder aus</translation></message>
<message><source>Probe</source><translation>Abtasten</translation></message>
<message><source>Shows stress and gradient where you click</source><translation>Zeigt Spannung und Gefälle, wo Sie klicken</translation></message>
<message><source>Report</source><translation>Bericht</translation></message>
<message><source>Report…</source><translation>Bericht…</translation></message>
<message><source>Writes the report as PDF or HTML, or the hot spots as CSV</source><translation>Schreibt den Bericht als PDF oder HTML, oder die Hotspots als CSV</translation></message>
<message><source>Worksheets</source><translation>Rechenblätter</translation></message>
<message><source>Fits test data, compares treatments and does hand calculations</source><translation>Wertet Versuche aus, vergleicht Behandlungen und führt Handrechnungen durch</translation></message>
<message><source>Example</source><translation>Beispiel</translation></message>
<message><source>Open the example</source><translation>Beispiel öffnen</translation></message>
<message><source>Opens a solved, shot-peened shaft and checks it</source><translation>Öffnet eine gerechnete, kugelgestrahlte Welle und weist sie nach</translation></message>
<message><source>Help</source><translation>Hilfe</translation></message>
<message><source>Opens the tutorial and the manual</source><translation>Öffnet die Anleitung und das Handbuch (englisch)</translation></message>
<message><source>Import</source><translation>Importieren</translation></message>
<message><source>Import a study…</source><translation>Studie importieren…</translation></message>
<message><source>Replaces the fatigue objects by those of a study file</source><translation>Ersetzt die Ermüdungsobjekte durch die einer Studiendatei</translation></message>
<message><source>Export</source><translation>Exportieren</translation></message>
<message><source>Export the study…</source><translation>Studie exportieren…</translation></message>
<message><source>Writes a study file and its result for the command line</source><translation>Schreibt eine Studiendatei und ihr Ergebnis für die Kommandozeile</translation></message>
<message><source>Separator</source><translation>Separator</translation></message>
<message><source>{label}: '{text}' is not a number.</source><translation>{label}: '{text}' ist keine Zahl.</translation></message>
<message><source>Read as {number}</source><translation>Gelesen als {number}</translation></message>
<message><source>Which do you mean?</source><translation>Was meinen Sie?</translation></message>
<message><source>a file, or 0; 1; -1; …</source><translation>eine Datei, oder 0; 1; -1; …</translation></message>
<message><source>Choose a file</source><translation>Datei wählen</translation></message>
<message><source>Stored in the document</source><translation>Im Dokument gespeichert</translation></message>
<message><source>Add…</source><translation>Hinzufügen…</translation></message>
<message><source>Remove</source><translation>Entfernen</translation></message>
<message><source>Edit the material…</source><translation>Werkstoff bearbeiten…</translation></message>
<message><source>Edit the surface…</source><translation>Oberfläche bearbeiten…</translation></message>
<message><source>Edit the load…</source><translation>Last bearbeiten…</translation></message>
<message><source>Edit the check…</source><translation>Nachweis bearbeiten…</translation></message>
<message><source>Edit the settings…</source><translation>Einstellungen bearbeiten…</translation></message>
<message><source>Is this sharp edge a weld? Your answer holds for all sharp inner edges of the part.</source><translation>Ist diese scharfe Kante eine Schweißnaht? Ihre Antwort gilt für alle scharfen Innenkanten des Bauteils.</translation></message>
<message><source>It is a weld</source><translation>Es ist eine Naht</translation></message>
<message><source>It is no weld</source><translation>Es ist keine Naht</translation></message>
<message><source>Add the check…</source><translation>Nachweis hinzufügen…</translation></message>
<message><source>Show</source><translation>Zeigen</translation></message>
<message><source>Turns the view to that place.</source><translation>Dreht die Ansicht zu dieser Stelle.</translation></message>
<message><source>Cycles</source><translation>Lastspiele</translation></message>
<message><source>Highest</source><translation>Oben</translation></message>
<message><source>Lowest</source><translation>Unten</translation></message>
<message><source>Mean</source><translation>Mittel</translation></message>
<message><source>Amplitude</source><translation>Amplitude</translation></message>
<message><source>Show all inputs</source><translation>Alle Eingaben zeigen</translation></message>
<message><source>Back</source><translation>Zurück</translation></message>
<message><source>Tutorial</source><translation>Anleitung</translation></message>
<message><source>Contents</source><translation>Inhalt</translation></message>
<message><source>Fatigue help</source><translation>Hilfe zur Ermüdung</translation></message>
<message><source>Factors on the load that was solved. 1 and −1 is fully reversed, 1 and 0 pulsating.</source><translation>Faktoren auf die gerechnete Last. 1 und −1 ist wechselnd, 1 und 0 schwellend.</translation></message>
<message><source>They hold only for loads without a variation of their own; see the command for rotating loads.</source><translation>Sie gelten nur für Lasten ohne eigenen Zeitverlauf; siehe den Befehl für umlaufende Lasten.</translation></message>
<message><source>This analysis</source><translation>Diese Analyse</translation></message>
<message><source>Load cases act together and replace the load cycle; add one for this analysis too.</source><translation>Lastfälle wirken zusammen und ersetzen das Lastspiel; fügen Sie auch für diese Analyse einen hinzu.</translation></message>
<message><source>Solved in, on the same mesh:</source><translation>Gerechnet, auf demselben Netz, in:</translation></message>
<message><source>Face</source><translation>Fläche</translation></message>
<message><source>Edge</source><translation>Kante</translation></message>
<message><source>the whole surface</source><translation>die ganze Oberfläche</translation></message>
<message><source>The other checks stay: {titles}.</source><translation>Die anderen Nachweise bleiben: {titles}.</translation></message>
<message><source>Search the library: name, group or source</source><translation>Bibliothek durchsuchen: Name, Gruppe oder Quelle</translation></message>
<message><source>the whole part</source><translation>das ganze Bauteil</translation></message>
<message><source>Load card…</source><translation>Karte laden…</translation></message>
<message><source>Save card…</source><translation>Karte speichern…</translation></message>
<message><source>The tensile strength is enough to start. Slanted values stand in for empty fields.</source><translation>Die Zugfestigkeit genügt für den Anfang. Kursive Werte stehen für leere Felder.</translation></message>
<message><source>FEM material</source><translation>FEM-Werkstoff</translation></message>
<message><source>estimated</source><translation>geschätzt</translation></message>
<message><source>Load a material card</source><translation>Werkstoffkarte laden</translation></message>
<message><source>Material cards (*.FCMat)</source><translation>Werkstoffkarten (*.FCMat)</translation></message>
<message><source>Save a material card</source><translation>Werkstoffkarte speichern</translation></message>
<message><source>Fatigue.FCMat</source><translation>Fatigue.FCMat</translation></message>
<message><source>{limit} required</source><translation>{limit} gefordert</translation></message>
<message><source>Not assessed</source><translation>Nicht bewertet</translation></message>
<message><source>{axis}, as the round faces</source><translation>{axis}, wie die runden Flächen</translation></message>
<message><source>Rotating is a load that keeps its direction while the part turns. The other cycles share one period. Run then solves the load cases that are needed.</source><translation>Umlaufend ist eine Last, die ihre Richtung behält, während sich das Bauteil dreht. Die übrigen Lastspiele haben eine gemeinsame Periode. Die nötigen Lastfälle werden beim Ausführen berechnet.</translation></message>
<message><source>Add a torque or moment…</source><translation>Dreh- oder Biegemoment hinzufügen…</translation></message>
<message><source>The load cycle has a block spectrum, which holds for all loads at once. Clear it first.</source><translation>Das Lastspiel hat ein Blockkollektiv, das für alle Lasten zugleich gilt. Leeren Sie es zuerst.</translation></message>
<message><source>no face yet</source><translation>noch keine Fläche</translation></message>
<message><source>In time:</source><translation>Zeitverlauf:</translation></message>
<message><source>Right-handed about {axis}.</source><translation>Rechtsdrehend um {axis}.</translation></message>
<message><source>Safety factor</source><translation>Sicherheit</translation></message>
<message><source>Life</source><translation>Lebensdauer</translation></message>
<message><source>Tolerable defect</source><translation>Ertragbarer Defekt</translation></message>
<message><source>Relative gradient</source><translation>Bezogenes Gefälle</translation></message>
<message><source>No assessed point has a finite safety factor.</source><translation>Kein bewerteter Punkt hat eine endliche Sicherheit.</translation></message>
<message><source>Safety factor {value} (before: {earlier}); {required:g} is required.</source><translation>Sicherheit {value} (vorher: {earlier}); gefordert ist {required:g}.</translation></message>
<message><source>Safety factor {value}; {required:g} is required.</source><translation>Sicherheit {value}; gefordert ist {required:g}.</translation></message>
<message><source>Only welds were assessed, not the whole part.</source><translation>Nur Schweißnähte wurden bewertet, nicht das ganze Bauteil.</translation></message>
<message><source>Only a region was assessed, not the whole part.</source><translation>Nur ein Bereich wurde bewertet, nicht das ganze Bauteil.</translation></message>
<message><source>Only {faces} assessed, not the whole part.</source><translation>Nur {faces} bewertet, nicht das ganze Bauteil.</translation></message>
<message><source>One place is ignored.</source><translation>Eine Stelle wird ignoriert.</translation></message>
<message><source>{count} places are ignored.</source><translation>{count} Stellen werden ignoriert.</translation></message>
<message><source>At {where} mm, by {method}.</source><translation>Bei {where} mm, nach {method}.</translation></message>
<message><source>Assessed for {life}.</source><translation>Bewertet für {life}.</translation></message>
<message><source>Without the treatment: {value}.</source><translation>Ohne die Behandlung: {value}.</translation></message>
<message><source>Load: {load}.</source><translation>Last: {load}.</translation></message>
<message><source>Another task panel is open. Close it first.</source><translation>Ein anderer Aufgabenbereich ist offen. Schließen Sie ihn zuerst.</translation></message>
<message><source>Clear</source><translation>Leeren</translation></message>
<message><source>Click the part to add a face, and again to take it away.</source><translation>Klicken Sie auf das Bauteil, um eine Fläche hinzuzufügen, und erneut, um sie zu entfernen.</translation></message>
<message><source>Click a solid to add it, and again to take it away.</source><translation>Klicken Sie auf einen Körper, um ihn hinzuzufügen, und erneut, um ihn zu entfernen.</translation></message>
<message><source>Click the edges at the weld's toes or roots, or its face. A second click takes one away.</source><translation>Klicken Sie die Kanten an den Nahtübergängen oder Wurzeln an, oder die Nahtfläche. Ein zweiter Klick entfernt sie.</translation></message>
<message><source>every sharp edge</source><translation>jede scharfe Kante</translation></message>
<message><source>Applies to: {names}</source><translation>Gilt für: {names}</translation></message>
<message><source>Of a new check. FKM asks 1.5 without inspections.</source><translation>Eines neuen Nachweises. FKM verlangt 1,5 ohne Inspektionen.</translation></message>
<message><source>Lowest load factor</source><translation>Unterer Lastfaktor</translation></message>
<message><source>Of a new load cycle: −1 is fully reversed, 0 pulsating.</source><translation>Eines neuen Lastspiels: −1 ist wechselnd, 0 schwellend.</translation></message>
<message><source>Roughness Rz</source><translation>Rauheit Rz</translation></message>
<message><source>Of a new surface treatment; 0 leaves it open.</source><translation>Einer neuen Oberflächenbehandlung; 0 lässt sie offen.</translation></message>
<message><source>Node budget</source><translation>Knotenbudget</translation></message>
<message><source>The largest mesh that refining may make.</source><translation>Das größte Netz, das das Verfeinern erzeugen darf.</translation></message>
<message><source>Open the report</source><translation>Bericht öffnen</translation></message>
<message><source>Once it is written.</source><translation>Sobald er geschrieben ist.</translation></message>
<message><source>Defaults of new fatigue objects</source><translation>Vorgaben neuer Ermüdungsobjekte</translation></message>
<message><source>General</source><translation>Allgemein</translation></message>
<message><source>Line length</source><translation>Linienlänge</translation></message>
<message><source>For the line average; 2L if left empty.</source><translation>Für das Linienmittel; leer gilt 2L.</translation></message>
<message><source>SED radius</source><translation>SED-Radius</translation></message>
<message><source>For the mean strain energy density; the control radius if left empty.</source><translation>Für die mittlere Formänderungsenergiedichte; leer gilt der Kontrollradius.</translation></message>
<message><source>Click on the model. The stresses are those of the solved load.</source><translation>Klicken Sie auf das Modell. Die Spannungen sind die der gerechneten Last.</translation></message>
<message><source>Probing</source><translation>Abtasten</translation></message>
<message><source>Quantity</source><translation>Größe</translation></message>
<message><source>Value</source><translation>Wert</translation></message>
<message><source>The nearest point that can be probed is {distance:.3g} mm away.</source><translation>Der nächste abtastbare Punkt ist {distance:.3g} mm entfernt.</translation></message>
<message><source>Safety factor, {method}</source><translation>Sicherheit, {method}</translation></message>
<message><source>Cancel</source><translation>Abbrechen</translation></message>
<message><source>Cancelled; nothing was changed.</source><translation>Abgebrochen; nichts wurde geändert.</translation></message>
<message><source>{name} exists. Type its whole name to replace it.</source><translation>{name} gibt es schon. Geben Sie den ganzen Namen ein, um die Datei zu ersetzen.</translation></message>
<message><source>PDF on Letter</source><translation>PDF in Letter</translation></message>
<message><source>Web page</source><translation>Webseite</translation></message>
<message><source>Hot spots for a spreadsheet</source><translation>Hotspots für eine Tabellenkalkulation</translation></message>
<message><source>Report (*.pdf)</source><translation>Bericht (*.pdf)</translation></message>
<message><source>Report (*.html)</source><translation>Bericht (*.html)</translation></message>
<message><source>Hot spots (*.csv)</source><translation>Hotspots (*.csv)</translation></message>
<message><source>Write the report</source><translation>Bericht schreiben</translation></message>
<message><source>What you leave empty can be filled in by hand.</source><translation>Was Sie leer lassen, kann von Hand ausgefüllt werden.</translation></message>
<message><source>Title block</source><translation>Schriftfeld</translation></message>
<message><source>Writing the report</source><translation>Der Bericht wird geschrieben</translation></message>
<message><source>The model or an input has changed since this verdict.</source><translation>Das Modell oder eine Eingabe hat sich seit diesem Urteil geändert.</translation></message>
<message><source>Update: solve if needed, and check</source><translation>Aktualisieren: rechnen, nachweisen</translation></message>
<message><source>Ignore, because…</source><translation>Ignorieren, weil…</translation></message>
<message><source>Converge this</source><translation>Konvergieren</translation></message>
<message><source>Leaves this hot spot out of every check. The report records your reason.</source><translation>Lässt diesen Hotspot in jedem Nachweis aus. Der Bericht hält Ihren Grund fest.</translation></message>
<message><source>Solves a fine submodel at this hot spot. The analysis keeps its mesh.</source><translation>Berechnet an diesem Hotspot ein feines Submodell. Die Analyse behält ihr Netz.</translation></message>
<message><source>Hot spots</source><translation>Hotspots</translation></message>
<message><source>Notes ({count})</source><translation>Hinweise ({count})</translation></message>
<message><source>Compare</source><translation>Vergleich</translation></message>
<message><source>Factors</source><translation>Faktoren</translation></message>
<message><source>Plots</source><translation>Diagramme</translation></message>
<message><source>Ignored, because: {reason}</source><translation>Ignoriert, weil: {reason}</translation></message>
<message><source>Assess it again</source><translation>Wieder bewerten</translation></message>
<message><source>Estimated inputs:</source><translation>Geschätzte Eingaben:</translation></message>
<message><source>not run</source><translation>nicht ausgeführt</translation></message>
<message><source>Method</source><translation>Methode</translation></message>
<message><source>Untreated</source><translation>Unbehandelt</translation></message>
<message><source>No colour map</source><translation>Keine Farbkarte</translation></message>
<message><source>Map: {field}</source><translation>Karte: {field}</translation></message>
<message><source>Map and tabs show {method}.</source><translation>Karte und Reiter zeigen {method}.</translation></message>
<message><source>Map and tabs show {method}, a comparison.</source><translation>Karte und Reiter zeigen {method}, einen Vergleich.</translation></message>
<message><source>Click a hot spot to look at it.</source><translation>Klicken Sie auf einen Hotspot, um ihn anzusehen.</translation></message>
<message><source>The map is cut open to show a place inside the part.</source><translation>Die Karte ist aufgeschnitten, um eine Stelle im Inneren zu zeigen.</translation></message>
<message><source>Typical Rz in µm: ground 4, turned or milled 25, rough machined 100, cast or forged 200.</source><translation>Übliches Rz in µm: geschliffen 4, gedreht oder gefräst 25, geschruppt 100, gegossen oder geschmiedet 200.</translation></message>
<message><source>The factors scale the solved load: 1 and −1 is fully reversed, 1 and 0 pulsating.</source><translation>Die Faktoren skalieren die gerechnete Last: 1 und −1 ist wechselnd, 1 und 0 schwellend.</translation></message>
<message><source>Whole surface</source><translation>Ganze Oberfläche</translation></message>
<message><source>Type the tensile strength of the material.</source><translation>Geben Sie die Zugfestigkeit des Werkstoffs ein.</translation></message>
<message><source>The column {title} has an empty cell. Fill it, or clear its row.</source><translation>Die Spalte {title} hat eine leere Zelle. Füllen Sie sie, oder leeren Sie ihre Zeile.</translation></message>
<message><source>A straight edge along 0°, or a circle whose axis is. With nothing selected, it is cleared.</source><translation>Eine gerade Kante entlang 0° oder ein Kreis mit dieser Achse. Ohne Auswahl wird sie gelöscht.</translation></message>
<message><source>Paste</source><translation>Einfügen</translation></message>
<message><source>Import…</source><translation>Importieren…</translation></message>
<message><source>Empty</source><translation>Leeren</translation></message>
<message><source>Residual stress; compression is negative:</source><translation>Eigenspannung; Druck ist negativ:</translation></message>
<message><source>The pasted table</source><translation>Die eingefügte Tabelle</translation></message>
<message><source>Import a residual stress profile</source><translation>Eigenspannungsprofil importieren</translation></message>
<message><source>0° along {edge}</source><translation>0° entlang {edge}</translation></message>
<message><source>0° along the selected edge</source><translation>0° entlang der gewählten Kante</translation></message>
<message><source>1.1 to 1.5</source><translation>1,1 bis 1,5</translation></message>
<message><source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.xls);;All files (*)</source><translation>Tabellen (*.csv *.tsv *.txt *.dat *.xlsx *.xls);;Alle Dateien (*)</translation></message>
<message><source>Results (*.frd *.vtu *.vtk *.pvtu *.vtm *.pvd)</source><translation>Ergebnisse (*.frd *.vtu *.vtk *.pvtu *.vtm *.pvd)</translation></message>
<message><source>Choose the columns</source><translation>Spalten wählen</translation></message>
<message><source>as the numbers tell</source><translation>wie die Zahlen es zeigen</translation></message>
<message><source>none</source><translation>keine</translation></message>
<message><source>unit from the header</source><translation>Einheit aus der Überschrift</translation></message>
<message><source>meaning from the header</source><translation>Bedeutung aus der Überschrift</translation></message>
<message><source>decimal mark</source><translation>Dezimalzeichen</translation></message>
<message><source>The table:</source><translation>Die Tabelle:</translation></message>
<message><source>As understood, in mm and MPa:</source><translation>So verstanden, in mm und MPa:</translation></message>
<message><source>Choose a column for: {names}</source><translation>Wählen Sie eine Spalte für: {names}</translation></message>
<message><source>. Choose its meaning.</source><translation>. Wählen Sie ihre Bedeutung.</translation></message>
<message><source>Choose the sheet</source><translation>Blatt wählen</translation></message>
<message><source>Sheet</source><translation>Blatt</translation></message>
<message><source>{label}: does '{text}' mean {low} or {high}?</source><translation>{label}: Bedeutet '{text}' {low} oder {high}?</translation></message>
<message><source>Default</source><translation>Default</translation></message>
<message><source>Edit</source><translation>Bearbeiten</translation></message>
<message><source>Takes the method that holds at each place: fillets, sharp edges, welds, below a peened layer.</source><translation>Nimmt an jeder Stelle die Methode, die dort gilt: Radien, scharfe Kanten, Nähte, unter einer gestrahlten Schicht.</translation></message>
<message><source>For rounded notches where the FKM guideline is asked for. A tensile strength is enough.</source><translation>Für gerundete Kerben, wo die FKM-Richtlinie verlangt ist. Eine Zugfestigkeit genügt.</translation></message>
<message><source>For the highest load, once: how far the part is from yielding or breaking.</source><translation>Für die höchste Last, einmalig: wie weit das Bauteil vom Fließen oder Bruch entfernt ist.</translation></message>
<message><source>For a hardened or peened layer in steel, checked at the surface and where the layer ends.</source><translation>Für eine gehärtete oder gestrahlte Schicht in Stahl, nachgewiesen an der Oberfläche und am Schichtende.</translation></message>
<message><source>For rounded notches, best where both an axial and a bending fatigue limit were measured.</source><translation>Für gerundete Kerben, am besten mit gemessener Zug-Druck- und Biegewechselfestigkeit.</translation></message>
<message><source>For any notch, sharp ones too: the stress at half the critical distance below it.</source><translation>Für jede Kerbe, auch scharfe: die Spannung in der halben kritischen Distanz darunter.</translation></message>
<message><source>For any notch, sharp ones too, and for peened ones: the stress averaged along a line below it.</source><translation>Für jede Kerbe, auch scharfe und gestrahlte: die Spannung, gemittelt entlang einer Linie darunter.</translation></message>
<message><source>For any notch: the stress averaged over a half disc below it. Close to the line, and slower.</source><translation>Für jede Kerbe: die Spannung, gemittelt über einen Halbkreis darunter. Nahe an der Linie, aber langsamer.</translation></message>
<message><source>For corners and the ends of edges: the stress averaged over a half ball. The slowest of its kind.</source><translation>Für Ecken und Kantenenden: die Spannung, gemittelt über eine Halbkugel. Die langsamste ihrer Art.</translation></message>
<message><source>For sharp notches and weld toes, also on a coarse mesh. It does not count residual stress.</source><translation>Für scharfe Kerben und Nahtübergänge, auch bei grobem Netz. Berücksichtigt keine Eigenspannung.</translation></message>
<message><source>For peened or hardened parts with a gentle notch or none, where the crack starts below the layer.</source><translation>Für gestrahlte oder gehärtete Bauteile mit milder oder ohne Kerbe, wo der Riss unter der Schicht beginnt.</translation></message>
<message><source>For steel with small defects of known size, such as pores, inclusions or scratches.</source><translation>Für Stahl mit kleinen Defekten bekannter Größe, etwa Poren, Einschlüssen oder Kratzern.</translation></message>
<message><source>For loads that are out of phase, such as bending with torsion, so that the stress turns.</source><translation>Für phasenverschobene Lasten, etwa Biegung mit Torsion, bei denen sich die Spannung dreht.</translation></message>
<message><source>For an endless life under loads that are out of phase, and for rolling contact.</source><translation>Für Dauerfestigkeit unter phasenverschobenen Lasten und für Wälzkontakt.</translation></message>
<message><source>For a weld's toe or root in a solid: click its edges. It sees the thickness and the weld's shape.</source><translation>Für Nahtübergang oder Wurzel in einem Volumenmodell: Klicken Sie die Kanten an. Erfasst Dicke und Nahtform.</translation></message>
<message><source>For a weld's toe, on shells too: click its edges. The plate's stress, extrapolated to it.</source><translation>Für den Nahtübergang, auch an Schalen: Klicken Sie die Kanten an. Die Spannung am Blech, zum Übergang extrapoliert.</translation></message>
<message><source>For a weld's toe or root, rounded to 1 mm: click its edges, or the faces of that radius.</source><translation>Für Nahtübergang oder Wurzel, auf 1 mm ausgerundet: Klicken Sie die Kanten oder die Flächen dieses Radius an.</translation></message>
<message><source>For lives below about 100 000 cycles, where the root of the notch yields.</source><translation>Für Lebensdauern unter etwa 100 000 Lastspielen, wo der Kerbgrund fließt.</translation></message>
<message><source>Applies to</source><translation>Gilt für</translation></message>
<message><source>Recommended</source><translation>Empfohlen</translation></message>
<message><source>Fatigue checks of notched and shot-peened parts</source><translation>Ermüdungsnachweise gekerbter und kugelgestrahlter Bauteile</translation></message>
<message><source>Choose a treatment</source><translation>Behandlung wählen</translation></message>
<message><source>Predict what peening does</source><translation>Wirkung des Strahlens vorhersagen</translation></message>
<message><source>Control the peening process</source><translation>Strahlprozess überwachen</translation></message>
<message><source>Evaluate fatigue tests</source><translation>Ermüdungsversuche auswerten</translation></message>
<message><source>Compare treatments by their tests</source><translation>Behandlungen anhand ihrer Versuche vergleichen</translation></message>
<message><source>Check a notch or a defect by hand</source><translation>Kerbe oder Defekt von Hand prüfen</translation></message>
<message><source>Sharp edges and material lengths</source><translation>Scharfe Kanten und Werkstofflängen</translation></message>
<message><source>Other</source><translation>Andere</translation></message>
<message><source>Use as material</source><translation>Als Werkstoff verwenden</translation></message>
<message><source>Writes the fitted values into the fatigue material.</source><translation>Schreibt die angepassten Werte in den Ermüdungswerkstoff.</translation></message>
<message><source>Add to report</source><translation>Zum Bericht hinzufügen</translation></message>
<message><source>Stores this worksheet in the fatigue settings.</source><translation>Speichert dieses Rechenblatt in den Ermüdungseinstellungen.</translation></message>
<message><source>Use as surface treatment</source><translation>Als Oberflächenbehandlung verwenden</translation></message>
<message><source>Calculate</source><translation>Berechnen</translation></message>
<message><source>This worksheet needs a solved analysis.</source><translation>Dieses Rechenblatt braucht eine gerechnete Analyse.</translation></message>
<message><source>The life comes from {source}.</source><translation>Grundlage der Lebensdauer: {source}.</translation></message>
<message><source>Give the material's own 'slope'.</source><translation>Geben Sie 'slope' des Werkstoffs an.</translation></message>
<message><source>The life lies outside the {span} cycles for which the S-N curve holds.</source><translation>Die Lebensdauer liegt außerhalb der {span} Lastspiele, für die die Wöhlerlinie gilt.</translation></message>
<message><source>Read it as an order of magnitude; for a short life try 'strain-life'.</source><translation>Lesen Sie sie als Größenordnung; für kurze Lebensdauer versuchen Sie 'strain-life'.</translation></message>
<message><source>The required life lies outside the {span} cycles for which the S-N curve holds.</source><translation>Die geforderte Lebensdauer liegt außerhalb der {span} Lastspiele, für die die Wöhlerlinie gilt.</translation></message>
<message><source>Choose a 'required_life' within them; for a short life try 'strain-life'.</source><translation>Wählen Sie 'required_life' innerhalb davon; für kurze Lebensdauer versuchen Sie 'strain-life'.</translation></message>
<message><source>The part does not survive one pass, so Miner's sum only shows how far off it is.</source><translation>Das Bauteil übersteht keinen Durchlauf; die Miner-Summe zeigt nur, wie weit es davon entfernt ist.</translation></message>
<message><source>Check the load's factors.</source><translation>Prüfen Sie die Lastfaktoren.</translation></message>
<message><source>Set 'mean_stress' to "fkm-limits".</source><translation>Setzen Sie 'mean_stress' auf "fkm-limits".</translation></message>
<message><source>Goodman's line is unsafe for a compressive mean stress (Ronchi 2.4.2).</source><translation>Die Goodman-Gerade ist bei Druckmittelspannung unsicher (Ronchi 2.4.2).</translation></message>
<message><source>Gerber's parabola is mostly unsafe for a tensile mean stress (Ronchi 2.1).</source><translation>Die Gerber-Parabel ist bei Zugmittelspannung meist unsicher (Ronchi 2.1).</translation></message>
<message><source>Marin's curve treats compression as harmful, so it denies peening its gain.</source><translation>Marins Kurve wertet Druck als schädlich und spricht dem Strahlen daher seinen Gewinn ab.</translation></message>
<message><source>Morrow's model with the intercept σ′f is unsafe for aluminium (Ronchi 2.4.2 and 3.1.3).</source><translation>Morrows Modell mit dem Achsenabschnitt σ′f ist für Aluminium unsicher (Ronchi 2.4.2 und 3.1.3).</translation></message>
<message><source>Use 'walker'.</source><translation>Verwenden Sie 'walker'.</translation></message>
<message><source>The cycle has next to no tension, where this model predicts no damage. Twice the limit was allowed.</source><translation>Das Lastspiel hat fast keinen Zug, wofür dieses Modell keine Schädigung vorhersagt. Die doppelte Dauerfestigkeit wurde zugelassen.</translation></message>
<message><source>SWT is unsafe for steel under a compressive mean stress (Ronchi 2.4).</source><translation>SWT ist für Stahl bei Druckmittelspannung unsicher (Ronchi 2.4).</translation></message>
<message><source>FKM's curve, whose constants are unconfirmed</source><translation>FKM-Wöhlerlinie, deren Konstanten unbestätigt sind</translation></message>
<message><source>A finite life needs the material's 'slope', or its 'fatigue_strength_coefficient' and 'fatigue_strength_exponent'. With a 'tensile_strength' and a 'group', FKM's curve is used.</source><translation>Eine endliche Lebensdauer braucht 'slope' des Werkstoffs oder 'fatigue_strength_coefficient' und 'fatigue_strength_exponent'. Mit 'tensile_strength' und 'group' wird die FKM-Wöhlerlinie verwendet.</translation></message>
<message><source>the material's slope and knee</source><translation>Neigung und Knickpunkt des Werkstoffs</translation></message>
<message><source>'short_life_exponent' must be flatter (nearer zero) than 'fatigue_strength_exponent'.</source><translation>'short_life_exponent' muss flacher (näher an null) sein als 'fatigue_strength_exponent'.</translation></message>
<message><source>Basquin's curve</source><translation>Basquin-Kurve</translation></message>
<message><source>FKM's Haigh diagram with slopes M and M/3</source><translation>Haigh-Diagramm nach FKM mit den Neigungen M und M/3</translation></message>
<message><source>σ_max^(1 − γ)·σ_a^γ with γ = {0:.3f}</source><translation>σ_max^(1 − γ)·σ_a^γ mit γ = {0:.3f}</translation></message>
<message><source>'haigh_points' must end at zero amplitude, or at a mean below 'tensile_strength'.</source><translation>'haigh_points' müssen bei der Amplitude null enden oder bei einer Mittelspannung unter 'tensile_strength'.</translation></message>
<message><source>interpolated between the material's Haigh points</source><translation>zwischen den Haigh-Punkten des Werkstoffs interpoliert</translation></message>
<message><source>The pulsating limit ({0:.0f} MPa) must lie above half of the fully reversed limit ({1:.0f} MPa) and not above all of it. Both are amplitudes.</source><translation>Die Schwellfestigkeit ({0:.0f} MPa) muss über der halben Wechselfestigkeit ({1:.0f} MPa) und darf nicht über der ganzen liegen. Beide sind Amplituden.</translation></message>
<message><source>FKM's Haigh diagram with M = f₋₁/f₀ − 1</source><translation>Haigh-Diagramm nach FKM mit M = f₋₁/f₀ − 1</translation></message>
<message><source>{0}: cannot read FatigueFormat = {1}. Write FatigueFormat = {2}.</source><translation>{0}: FatigueFormat = {1} ist nicht lesbar. Schreiben Sie FatigueFormat = {2}.</translation></message>
<message><source>{0} was written by a later FatigueWorkbench. Update this one.</source><translation>{0} wurde von einer neueren FatigueWorkbench geschrieben. Aktualisieren Sie diese.</translation></message>
<message><source>{0} is not a material card. Save it from FreeCAD or the Fatigue material panel.</source><translation>{0} ist keine Werkstoffkarte. Speichern Sie sie aus FreeCAD oder dem Bereich Ermüdungswerkstoff.</translation></message>
<message><source>Reading {0} needs the Python package PyYAML. Install it, or type the values.</source><translation>Zum Lesen von {0} braucht es das Python-Paket PyYAML. Installieren Sie es, oder geben Sie die Werte ein.</translation></message>
<message><source>{0} is not a material card as FreeCAD writes it: {1}. Save it again.</source><translation>{0} ist keine Werkstoffkarte, wie FreeCAD sie schreibt: {1}. Speichern Sie sie erneut.</translation></message>
<message><source>{0} inherits from cards without end. Remove 'Inherits' from {1}.</source><translation>{0} erbt endlos von anderen Karten. Entfernen Sie 'Inherits' aus {1}.</translation></message>
<message><source>{0}: cannot read {1} = {2}. Write it as in 1.5 {3}.</source><translation>{0}: {1} = {2} ist nicht lesbar. Schreiben Sie es wie 1.5 {3}.</translation></message>
<message><source>{card} inherits from the card '{parent}', which is neither beside it nor in FreeCAD's library. So it lacks {keys}.</source><translation>{card} erbt von der Karte '{parent}', die weder daneben noch in der Bibliothek von FreeCAD liegt. Daher fehlen {keys}.</translation></message>
<message><source>Put that card beside it, or give the values.</source><translation>Legen Sie jene Karte daneben, oder geben Sie die Werte an.</translation></message>
<message><source>A tensile strength of {0:g} MPa is beyond FKM's range for this group.</source><translation>Eine Zugfestigkeit von {0:g} MPa liegt außerhalb des FKM-Bereichs dieser Gruppe.</translation></message>
<message><source>FKM covers this material up to {0} °C, not {1:g} °C.</source><translation>FKM gilt für diesen Werkstoff bis {0} °C, nicht bei {1:g} °C.</translation></message>
<message><source>The library has no material '{0}'. {1}</source><translation>Die Bibliothek hat keinen Werkstoff '{0}'. {1}</translation></message>
<message><source>Library material</source><translation>Werkstoff aus der Bibliothek</translation></message>
<message><source>Supplies every value that is left out.</source><translation>Liefert jeden Wert, der fehlt.</translation></message>
<message><source>Material card</source><translation>Werkstoffkarte</translation></message>
<message><source>A .FCMat file that does the same.</source><translation>Eine .FCMat-Datei, die dasselbe tut.</translation></message>
<message><source>FKM group</source><translation>FKM-Gruppe</translation></message>
<message><source>Steel is assumed if left out.</source><translation>Ohne Angabe wird Stahl angenommen.</translation></message>
<message><source>Tensile strength</source><translation>Zugfestigkeit</translation></message>
<message><source>R_m of the part. Enough for FKM, Eichlseder and TCD.</source><translation>R_m des Bauteils. Genügt für FKM, Eichlseder und TCD.</translation></message>
<message><source>Young's modulus</source><translation>Elastizitätsmodul</translation></message>
<message><source>Poisson's ratio</source><translation>Querkontraktionszahl</translation></message>
<message><source>Bending diameter</source><translation>Durchmesser der Biegeprobe</translation></message>
<message><source>Diameter of that specimen.</source><translation>Durchmesser jener Probe.</translation></message>
<message><source>Crack threshold</source><translation>Rissschwellenwert</translation></message>
<message><source>ΔK_th at R = −1, in MPa√m.</source><translation>ΔK_th bei R = −1, in MPa√m.</translation></message>
<message><source>Critical distance</source><translation>Kritische Distanz</translation></message>
<message><source>L; else from the threshold or the tensile strength.</source><translation>L; sonst aus dem Schwellenwert oder der Zugfestigkeit.</translation></message>
<message><source>Control radius</source><translation>Kontrollradius</translation></message>
<message><source>R₀ of the SED.</source><translation>R₀ der SED.</translation></message>
<message><source>As welded</source><translation>Schweißzustand</translation></message>
<message><source>The stress ratio then has no effect on the SED.</source><translation>Das Spannungsverhältnis wirkt dann nicht auf die SED.</translation></message>
<message><source>Specimens' roughness</source><translation>Rauheit der Proben</translation></message>
<message><source>Rz of the specimens that gave the fatigue limits.</source><translation>Rz der Proben, an denen die Dauerfestigkeiten ermittelt wurden.</translation></message>
<message><source>FWHM, untreated</source><translation>FWHM, unbehandelt</translation></message>
<message><source>Width of the diffraction peak.</source><translation>Halbwertsbreite des Beugungsreflexes.</translation></message>
<message><source>Core hardness</source><translation>Kernhärte</translation></message>
<message><source>Vickers hardness below any layer.</source><translation>Vickershärte unter jeder Randschicht.</translation></message>
<message><source>Fracture toughness</source><translation>Bruchzähigkeit</translation></message>
<message><source>K_Ic; makes L depend on life.</source><translation>K_Ic; macht L von der Lebensdauer abhängig.</translation></message>
<message><source>Walker's exponent</source><translation>Walker-Exponent</translation></message>
<message><source>γ; 0.5 is SWT.</source><translation>γ; 0,5 ist SWT.</translation></message>
<message><source>Haigh points</source><translation>Haigh-Punkte</translation></message>
<message><source>Measured [mean, amplitude] pairs in MPa.</source><translation>Gemessene Paare [Mittelspannung, Amplitude] in MPa.</translation></message>
<message><source>S-N slope</source><translation>Wöhlerexponent</translation></message>
<message><source>k in N = N_D·(limit/amplitude)^k.</source><translation>k in N = N_D·(Dauerfestigkeit/Amplitude)^k.</translation></message>
<message><source>Scatter index</source><translation>Streuspanne</translation></message>
<message><source>T_σ: strength at 10 % survival over that at 90 %.</source><translation>T_σ: Festigkeit bei 10 % Überleben durch die bei 90 %.</translation></message>
<message><source>Ductility coefficient</source><translation>Duktilitätskoeffizient</translation></message>
<message><source>Cyclic hardening</source><translation>Zyklische Verfestigung</translation></message>
<message><source>Peening calibration: stress</source><translation>Strahlkalibrierung: Spannung</translation></message>
<message><source>Measured over predicted.</source><translation>Gemessen durch vorhergesagt.</translation></message>
<message><source>Peening calibration: depth</source><translation>Strahlkalibrierung: Tiefe</translation></message>
<message><source>Elongation</source><translation>Bruchdehnung</translation></message>
<message><source>A at fracture, for the static check.</source><translation>A, für den statischen Nachweis.</translation></message>
<message><source>Size rule</source><translation>Größeneinfluss</translation></message>
<message><source>The strengths are then a test bar's, and fall with size.</source><translation>Die Festigkeiten sind dann die einer Probe und sinken mit der Größe.</translation></message>
<message><source>Effective diameter</source><translation>Effektiver Durchmesser</translation></message>
<message><source>Of the blank as hardened or cast; twice a wall's thickness. Else measured on the model.</source><translation>Des Rohlings beim Härten oder Gießen; die doppelte Wanddicke. Sonst am Modell gemessen.</translation></message>
<message><source>Survival of the strengths</source><translation>Überlebenswahrscheinlichkeit der Festigkeiten</translation></message>
<message><source>97.5 for a standard's least values; tested limits count as medians.</source><translation>97,5 für Mindestwerte einer Norm; gemessene Dauerfestigkeiten gelten als Mediane.</translation></message>
<message><source>'haigh_points' needs two or more [mean, amplitude] pairs, with different means that reach zero or lie on both sides of it, and no negative amplitude.</source><translation>'haigh_points' braucht mindestens zwei Paare [Mittelspannung, Amplitude] mit verschiedenen Mittelspannungen, die null erreichen oder beidseits davon liegen, und keine negative Amplitude.</translation></message>
<message><source>'{0}' ({1:g} MPa) exceeds '{2}' ({3:g} MPa). Check both; fatigue limits are amplitudes, not ranges.</source><translation>'{0}' ({1:g} MPa) übersteigt '{2}' ({3:g} MPa). Prüfen Sie beide; Dauerfestigkeiten sind Amplituden, keine Schwingbreiten.</translation></message>
<message><source>'haigh_points' give {0:.0f} MPa at zero mean, and 'fatigue_limit' is {1:g}. Correct one.</source><translation>'haigh_points' ergeben {0:.0f} MPa bei Mittelspannung null, 'fatigue_limit' ist aber {1:g}. Berichtigen Sie eines.</translation></message>
<message><source>It needs FKM's constants, and there are none for the material group 'other'.</source><translation>Sie braucht FKM-Konstanten, und für die Werkstoffgruppe 'other' gibt es keine.</translation></message>
<message><source>yield strength</source><translation>Streckgrenze</translation></message>
<message><source>tensile strength</source><translation>Zugfestigkeit</translation></message>
<message><source>It needs the material's '{0}'</source><translation>Es fehlt '{0}' des Werkstoffs</translation></message>
<message><source>, or {0} to estimate it.</source><translation>, oder {0} zum Schätzen.</translation></message>
<message><source>the Haigh points at zero mean</source><translation>die Haigh-Punkte bei Mittelspannung null</translation></message>
<message><source>bending limit over n_σ (Diani 3.2)</source><translation>Biegewechselfestigkeit durch n_σ (Diani 3.2)</translation></message>
<message><source>Basquin's curve at the knee</source><translation>Basquin-Kurve am Knickpunkt</translation></message>
<message><source>pulsating limit times 1 + M (FKM)</source><translation>Schwellfestigkeit mal 1 + M (FKM)</translation></message>
<message><source>f_W,σ·R_m (FKM), level from 1,400 MPa on (Shigley)</source><translation>f_W,σ·R_m (FKM), ab 1400 MPa konstant (Shigley)</translation></message>
<message><source>the Haigh points at R = 0</source><translation>die Haigh-Punkte bei R = 0</translation></message>
<message><source>axial limit over 1 + M (FKM)</source><translation>Wechselfestigkeit durch 1 + M (FKM)</translation></message>
<message><source>straight Haigh line to R_m (Diani 3.5)</source><translation>Haigh-Gerade bis R_m (Diani 3.5)</translation></message>
<message><source>It needs 'bending_diameter', the diameter at which the bending limit was measured.</source><translation>Es fehlt 'bending_diameter', der Durchmesser, an dem die Biegewechselfestigkeit gemessen wurde.</translation></message>
<message><source>a usual specimen</source><translation>eine übliche Probe</translation></message>
<message><source>the lower of Peterson's a/2 and Neuber's β/4 for aluminium</source><translation>der kleinere Wert aus Petersons a/2 und Neubers β/4 für Aluminium</translation></message>
<message><source>half of Peterson's length for steel</source><translation>die halbe Peterson-Länge für Stahl</translation></message>
<message><source>, on the safe side</source><translation>, auf der sicheren Seite</translation></message>
<message><source>(ΔK_th/Δσ₀)²/π (El Haddad)</source><translation>(ΔK_th/Δσ₀)²/π (El Haddad)</translation></message>
<message><source>through the limits at R = −1 and R = 0</source><translation>durch die Festigkeiten bei R = −1 und R = 0</translation></message>
<message><source>by strength class (Ronchi 2.4.5)</source><translation>nach Festigkeitsklasse (Ronchi 2.4.5)</translation></message>
<message><source>0.8818 − 0.0002·R_m (Ronchi 26)</source><translation>0,8818 − 0,0002·R_m (Ronchi 26)</translation></message>
<message><source>It needs 'walker_exponent', for which there is no estimate for cast iron.</source><translation>Es fehlt 'walker_exponent', wofür es bei Gusseisen keine Schätzung gibt.</translation></message>
<message><source>It needs 'fracture_strength', which can be estimated for steel only.</source><translation>Es fehlt 'fracture_strength', was sich nur für Stahl schätzen lässt.</translation></message>
<message><source>R_m + 345 MPa (Ronchi, Table 1)</source><translation>R_m + 345 MPa (Ronchi, Tabelle 1)</translation></message>
<message><source>usual for the group</source><translation>üblich für die Gruppe</translation></message>
<message><source>FKM's knee, unconfirmed</source><translation>Knickpunkt nach FKM, unbestätigt</translation></message>
<message><source>axial limit times n_σ (FKM)</source><translation>Wechselfestigkeit mal n_σ (FKM)</translation></message>
<message><source>f_W,τ times the axial limit (FKM)</source><translation>f_W,τ mal Wechselfestigkeit (FKM)</translation></message>
<message><source>usual for the group (FKM)</source><translation>üblich für die Gruppe (FKM)</translation></message>
<message><source>low for the group</source><translation>niedrig für die Gruppe</translation></message>
<message><source>{what}, so the method is outside its range.</source><translation>{what}; die Methode liegt damit außerhalb ihres Bereichs.</translation></message>
<message><source>Check this place with 'fkm-local', which reads the surface alone.</source><translation>Prüfen Sie diese Stelle mit 'fkm-local', das nur die Oberfläche liest.</translation></message>
<message><source>The zone averages the bending of a thin wall, which gives it more support than tests show.</source><translation>Die Zone mittelt die Biegung einer dünnen Wand und gibt ihr mehr Stützwirkung, als Versuche zeigen.</translation></message>
<message><source>Use 'recommended' or 'fkm-local'.</source><translation>Verwenden Sie 'recommended' oder 'fkm-local'.</translation></message>
<message><source>The relative gradient is above {highest:g}/mm, outside the method's range; the support at that value was used.</source><translation>Das bezogene Spannungsgefälle liegt über {highest:g}/mm, außerhalb des Bereichs der Methode; die Stützzahl bei diesem Wert wurde verwendet.</translation></message>
<message><source>Use TCD or SED.</source><translation>Verwenden Sie TCD oder SED.</translation></message>
<message><source>The gradient of the total stress is above {highest:g}/mm; the support at that value was used.</source><translation>Das Gefälle der Gesamtspannung liegt über {highest:g}/mm; die Stützzahl bei diesem Wert wurde verwendet.</translation></message>
<message><source>Set 'gradient' to "load".</source><translation>Setzen Sie 'gradient' auf "load".</translation></message>
<message><source>The stress rises below the surface (a negative gradient), so no support is given.</source><translation>Die Spannung steigt unter der Oberfläche (negatives Gefälle), daher gibt es keine Stützwirkung.</translation></message>
<message><source>Look at the plot of stress against depth.</source><translation>Sehen Sie sich den Verlauf der Spannung über der Tiefe an.</translation></message>
<message><source>The load's stress is highest below the surface, deeper than this method reads.</source><translation>Die Lastspannung ist unter der Oberfläche am höchsten, tiefer als diese Methode liest.</translation></message>
<message><source>Add the check 'subsurface', with its 'start_depth' at that peak.</source><translation>Fügen Sie den Nachweis 'subsurface' hinzu, mit 'start_depth' bei dieser Spitze.</translation></message>
<message><source>Shear dominates here, and for a ductile metal the principal stress is then unsafe, by up to 73 %.</source><translation>Hier überwiegt Schub; für ein duktiles Metall ist die Hauptspannung dann um bis zu 73 % unsicher.</translation></message>
<message><source>Set 'criterion' to "ductile".</source><translation>Setzen Sie 'criterion' auf "ductile".</translation></message>
<message><source>Sines's criterion counts both residual components, and was up to 45 % unsafe on Diani's peened specimens.</source><translation>Das Sines-Kriterium zählt beide Eigenspannungskomponenten und war an Dianis gestrahlten Proben um bis zu 45 % unsicher.</translation></message>
<message><source>A steady shear stress turns the principal directions here, and Sines's criterion leaves it out.</source><translation>Eine ruhende Schubspannung dreht hier die Hauptrichtungen, und das Sines-Kriterium lässt sie aus.</translation></message>
<message><source>Set 'criterion' to "ductile", or use 'findley'.</source><translation>Setzen Sie 'criterion' auf "ductile", oder verwenden Sie 'findley'.</translation></message>
<message><source>The method sees the stress swing to and fro here, and leaves out a part of it that is out of phase.</source><translation>Das Verfahren sieht hier eine hin und her schwingende Spannung und lässt einen phasenverschobenen Anteil weg.</translation></message>
<message><source>Recommended counts that part.</source><translation>Das empfohlene Verfahren berücksichtigt diesen Anteil.</translation></message>
<message><source>The mean stress is tensile. Findley's weight for it comes from the torsion limit, and was up to 30 % unsafe on Diani's notched bars.</source><translation>Die Mittelspannung ist Zug. Findleys Gewicht dafür stammt aus der Torsionswechselfestigkeit und war an Dianis Kerbstäben um bis zu 30 % unsicher.</translation></message>
<message><source>Use 'recommended', which takes that weight from the pulsating limit.</source><translation>Verwenden Sie 'recommended', das dieses Gewicht aus der Schwellfestigkeit nimmt.</translation></message>
<message><source>Neuber's rule holds where yielding is confined to a notch. Here the section yields as a whole, so life and safety factor are too high.</source><translation>Die Neuber-Regel gilt, wo das Fließen auf eine Kerbe beschränkt ist. Hier fließt der ganze Querschnitt; Lebensdauer und Sicherheit sind zu hoch.</translation></message>
<message><source>Use a stress-life method such as 'recommended'.</source><translation>Verwenden Sie eine spannungsbasierte Methode wie 'recommended'.</translation></message>
<message><source>The defect is above 1000 µm, where Murakami's model ends and is unsafe.</source><translation>Der Defekt ist größer als 1000 µm; dort endet Murakamis Modell und ist unsicher.</translation></message>
<message><source>Treat it as a crack, with the worksheet 'kitagawa'.</source><translation>Behandeln Sie ihn als Riss, mit dem Rechenblatt 'kitagawa'.</translation></message>
<message><source>The hardness is above 720 HV, where Murakami's model ends.</source><translation>Die Härte liegt über 720 HV, wo Murakamis Modell endet.</translation></message>
<message><source>Check 'hardness', or test the material with its defects.</source><translation>Prüfen Sie 'hardness', oder prüfen Sie den Werkstoff mit seinen Defekten im Versuch.</translation></message>
<message><source>Murakami's constants are those of steel.</source><translation>Murakamis Konstanten sind die von Stahl.</translation></message>
<message><source>Use the worksheet 'kitagawa' with this material's crack threshold.</source><translation>Verwenden Sie das Rechenblatt 'kitagawa' mit dem Rissschwellenwert dieses Werkstoffs.</translation></message>
<message><source>K_D = 0.3 is the value for steel.</source><translation>K_D = 0,3 ist der Wert für Stahl.</translation></message>
<message><source>Give 'exponent' for this material.</source><translation>Geben Sie 'exponent' für diesen Werkstoff an.</translation></message>
<message><source>The constants of this check come from one source only, pyLife.</source><translation>Die Konstanten dieses Nachweises stammen aus nur einer Quelle, pyLife.</translation></message>
<message><source>Compare it with 'recommended'.</source><translation>Vergleichen Sie ihn mit 'recommended'.</translation></message>
<message><source>That source may have swapped the constants of peening and rolling. With the other's, the safety factor is lower.</source><translation>Diese Quelle hat die Konstanten für Kugelstrahlen und Festwalzen möglicherweise vertauscht. Mit den anderen ist der Sicherheitsfaktor kleiner.</translation></message>
<message><source>Give a measured profile, or let 'recommended' decide.</source><translation>Geben Sie einen gemessenen Verlauf an, oder lassen Sie 'recommended' entscheiden.</translation></message>
<message><source>This method does not count the temperature. Its material values must hold at that temperature.</source><translation>Diese Methode berücksichtigt die Temperatur nicht. Ihre Werkstoffwerte müssen bei dieser Temperatur gelten.</translation></message>
<message><source>Use 'recommended', or give values measured there and leave 'temperature' out.</source><translation>Verwenden Sie 'recommended', oder geben Sie dort gemessene Werte an und lassen Sie 'temperature' weg.</translation></message>
<message><source>FKM does not cover temperatures below −40 °C.</source><translation>FKM gilt nicht für Temperaturen unter −40 °C.</translation></message>
<message><source>Make sure that the material stays tough there; then leave 'temperature' out.</source><translation>Stellen Sie sicher, dass der Werkstoff dort zäh bleibt; lassen Sie dann 'temperature' weg.</translation></message>
<message><source>K_T,D is that of ordinary steel; none is confirmed for stainless steel.</source><translation>K_T,D ist der von gewöhnlichem Stahl; für nichtrostenden Stahl ist keiner bestätigt.</translation></message>
<message><source>Give a 'fatigue_limit' measured at that temperature, and leave 'temperature' out.</source><translation>Geben Sie 'fatigue_limit' bei dieser Temperatur gemessen an, und lassen Sie 'temperature' weg.</translation></message>
<message><source>Heat relieves residual stress.</source><translation>Wärme baut Eigenspannungen ab.</translation></message>
<message><source>Give the profile after service, and set 'measured_after_cycling'.</source><translation>Geben Sie das Profil nach dem Betrieb an, und setzen Sie 'measured_after_cycling'.</translation></message>
<message><source>The bending limit is over 30 % above the axial one, which is unusual for steel and gives much support.</source><translation>Die Biegewechselfestigkeit liegt über 30 % über der axialen; das ist für Stahl ungewöhnlich und gibt viel Stützwirkung.</translation></message>
<message><source>Check 'fatigue_limit' and 'fatigue_limit_bending'.</source><translation>Prüfen Sie 'fatigue_limit' und 'fatigue_limit_bending'.</translation></message>
<message><source>The fatigue limit is estimated. Strong aluminium from thick plate or a forging has had a quarter less.</source><translation>Die Dauerfestigkeit ist geschätzt. Hochfestes Aluminium aus dicken Platten oder Schmiedestücken hatte ein Viertel weniger.</translation></message>
<message><source>Give the 'fatigue_limit' of this alloy and product form.</source><translation>'fatigue_limit' dieser Legierung und Erzeugnisform angeben.</translation></message>
<message><source>The material's two limits show a mean stress sensitivity of {tested:.2f}, and FKM uses its own {own:.2f}. Under a tensile mean stress that is on the unsafe side.</source><translation>Die beiden Festigkeiten des Werkstoffs zeigen eine Mittelspannungsempfindlichkeit von {tested:.2f}, FKM verwendet die eigene von {own:.2f}. Bei Zugmittelspannung liegt das auf der unsicheren Seite.</translation></message>
<message><source>Use 'recommended', which takes both limits.</source><translation>Verwenden Sie 'recommended', das beide Festigkeiten nutzt.</translation></message>
<message><source>The plain limit is estimated, while a control radius belongs to the limit with which it was calibrated.</source><translation>Die Dauerfestigkeit der glatten Probe ist geschätzt; ein Kontrollradius gehört aber zu der Festigkeit, mit der er kalibriert wurde.</translation></message>
<message><source>Give that limit as 'fatigue_limit' or 'fatigue_limit_pulsating'.</source><translation>Geben Sie diese als 'fatigue_limit' oder 'fatigue_limit_pulsating' an.</translation></message>
<message><source>The as-welded strength is a mean, for 50 % survival.</source><translation>Die Festigkeit im Schweißzustand ist ein Mittelwert, für 50 % Überleben.</translation></message>
<message><source>Keep a safety factor of 1.35 for the scatter of welds, or give 'scatter_index' and 'survival_probability'.</source><translation>Halten Sie eine Sicherheit von 1,35 für die Streuung von Nähten ein, oder geben Sie 'scatter_index' und 'survival_probability' an.</translation></message>
<message><source>The safety factor here rests on a critical distance that is estimated from the tensile strength.</source><translation>Die Sicherheit beruht hier auf einer kritischen Distanz, die aus der Zugfestigkeit geschätzt ist.</translation></message>
<message><source>Give 'critical_distance' or 'threshold_sif_range'.</source><translation>Geben Sie 'critical_distance' oder 'threshold_sif_range' an.</translation></message>
<message><source>No roughness is given, so the surface counts as {finish}. That is unsafe for a machined or peened one.</source><translation>Es ist keine Rauheit angegeben, die Oberfläche gilt daher als {finish}. Für eine spanend bearbeitete oder gestrahlte ist das unsicher.</translation></message>
<message><source>Give the surface's 'roughness_rz'.</source><translation>Geben Sie 'roughness_rz' der Oberfläche an.</translation></message>
<message><source>Roughness is not counted, as that of the material's own specimens is not known.</source><translation>Die Rauheit wird nicht berücksichtigt, da die der Werkstoffproben nicht bekannt ist.</translation></message>
<message><source>Give 'specimen_roughness_rz'.</source><translation>Geben Sie 'specimen_roughness_rz' an.</translation></message>
<message><source>The FWHM ratio is {ratio:.2f}; Diani tested 1.04 to 1.08.</source><translation>Das FWHM-Verhältnis ist {ratio:.2f}; Diani prüfte 1,04 bis 1,08.</translation></message>
<message><source>Check 'fwhm' of the surface and of the material.</source><translation>Prüfen Sie 'fwhm' der Oberfläche und des Werkstoffs.</translation></message>
<message><source>This method reads residual stress and not K_V, so the surface counts as untreated.</source><translation>Diese Methode liest die Eigenspannung und nicht K_V; die Oberfläche gilt daher als unbehandelt.</translation></message>
<message><source>Give the surface's 'residual_stress', or use 'recommended'.</source><translation>Geben Sie 'residual_stress' der Oberfläche an, oder verwenden Sie 'recommended'.</translation></message>
<message><source>This method does not count the coating factor.</source><translation>Diese Methode berücksichtigt den Schutzschichtfaktor nicht.</translation></message>
<message><source>K_V and the residual stress are both applied, which counts peening twice. FKM uses one or the other.</source><translation>K_V und die Eigenspannung werden beide angesetzt, das Strahlen zählt also doppelt. FKM verwendet nur eines von beiden.</translation></message>
<message><source>Set 'peening' to "auto".</source><translation>Setzen Sie 'peening' auf "auto".</translation></message>
<message><source>K_V is left out as asked, and there is no residual stress profile.</source><translation>K_V wird wie verlangt weggelassen, und es gibt kein Eigenspannungsprofil.</translation></message>
<message><source>Set 'peening' to "auto", or give the surface's 'residual_stress'.</source><translation>Setzen Sie 'peening' auf "auto", oder geben Sie 'residual_stress' der Oberfläche an.</translation></message>
<message><source>K_V = {factor} is above FKM's range for peening, 1.1 to 1.5 at a notch and 1.1 to 1.2 elsewhere.</source><translation>K_V = {factor} liegt über dem FKM-Bereich für Kugelstrahlen: 1,1 bis 1,5 an einer Kerbe, sonst 1,1 bis 1,2.</translation></message>
<message><source>Lower 'treatment_factor', or give the measured 'residual_stress'.</source><translation>Senken Sie 'treatment_factor', oder geben Sie 'residual_stress' gemessen an.</translation></message>
<message><source>K_V = {factor} suits a notch, and this spot has little gradient. FKM gives 1.1 to 1.2 for a smooth peened part.</source><translation>K_V = {factor} passt zu einer Kerbe, diese Stelle hat aber wenig Gefälle. FKM nennt 1,1 bis 1,2 für ein glattes gestrahltes Bauteil.</translation></message>
<message><source>The SED counts neither residual stress nor K_V: the surface is taken as untreated, which is on the safe side.</source><translation>Die SED berücksichtigt weder Eigenspannung noch K_V: Die Oberfläche gilt als unbehandelt, was auf der sicheren Seite liegt.</translation></message>
<message><source>Use 'tcd-line', which counts residual stress.</source><translation>Verwenden Sie 'tcd-line', das die Eigenspannung berücksichtigt.</translation></message>
<message><source>The SED counts neither residual stress nor K_V, and this surface's are harmful.</source><translation>Die SED berücksichtigt weder Eigenspannung noch K_V, und die dieser Oberfläche sind schädlich.</translation></message>
<message><source>The check reads past the profile's last point at {depth:g} mm, where the residual stress is extrapolated: it fades linearly to {end} at twice that depth.</source><translation>Der Nachweis liest über den letzten Profilpunkt bei {depth:g} mm hinaus, wo die Eigenspannung extrapoliert wird: Sie läuft bis zur doppelten Tiefe linear auf {end} aus.</translation></message>
<message><source>Measure 'residual_stress' to a greater depth.</source><translation>Messen Sie 'residual_stress' bis in größere Tiefe.</translation></message>
<message><source>The 0° direction is normal to the surface here, so the less compressive component was used.</source><translation>Die 0°-Richtung steht hier senkrecht zur Oberfläche, daher wurde die Komponente mit weniger Druck verwendet.</translation></message>
<message><source>Give this face a surface of its own, with a 'direction' that lies in it.</source><translation>Geben Sie dieser Fläche eine eigene Oberfläche, mit 'direction' in ihrer Ebene.</translation></message>
<message><source>Load plus residual stress passes yield under the {load}. Relaxation was applied; without it the safety factor would be {before:.3g}.</source><translation>Last plus Eigenspannung überschreitet die Streckgrenze unter der {load}. Der Abbau wurde angesetzt; ohne ihn wäre die Sicherheit {before:.3g}.</translation></message>
<message><source>A profile that was 'measured_after_cycling' is more certain.</source><translation>Ein Profil mit 'measured_after_cycling' ist verlässlicher.</translation></message>
<message><source>Load plus residual stress passes yield under the {load}. After relaxation the safety factor would be {after:.3g}.</source><translation>Last plus Eigenspannung überschreitet die Streckgrenze unter der {load}. Nach dem Abbau wäre die Sicherheit {after:.3g}.</translation></message>
<message><source>Set 'relax' on the surface to apply it.</source><translation>Setzen Sie 'relax' an der Oberfläche, um ihn anzusetzen.</translation></message>
<message><source>Load plus residual stress passes yield under the {load}, so the residual stress will relax. The safety factor after that is not known. {reason}</source><translation>Last plus Eigenspannung überschreitet die Streckgrenze unter der {load}, die Eigenspannung baut sich also ab. Die Sicherheit danach ist nicht bekannt. {reason}</translation></message>
<message><source>Give 'yield_strength' and set 'relax', or a profile that was 'measured_after_cycling'.</source><translation>Geben Sie 'yield_strength' an und setzen Sie 'relax', oder geben Sie ein Profil mit 'measured_after_cycling' an.</translation></message>
<message><source>A deeper point is worse: {depth:.3g} mm below the surface the safety factor is {safety_factor:.3g}. The crack would start there.</source><translation>Ein tieferer Punkt ist ungünstiger: {depth:.3g} mm unter der Oberfläche ist die Sicherheit {safety_factor:.3g}. Der Riss würde dort beginnen.</translation></message>
<message><source>Use 'recommended', or add the check 'subsurface'.</source><translation>Verwenden Sie 'recommended', oder fügen Sie den Nachweis 'subsurface' hinzu.</translation></message>
<message><source>The material below the treated layer was not checked. {reason}</source><translation>Der Werkstoff unter der behandelten Schicht wurde nicht nachgewiesen. {reason}</translation></message>
<message><source>Assess the part without its 'residual_stress' as well.</source><translation>Bewerten Sie das Bauteil auch ohne 'residual_stress'.</translation></message>
<message><source>This surface has no residual stress profile, so one depth alone was checked.</source><translation>Diese Oberfläche hat kein Eigenspannungsprofil, daher wurde nur eine Tiefe nachgewiesen.</translation></message>
<message><source>Give the surface's 'residual_stress'.</source><translation>Geben Sie 'residual_stress' der Oberfläche an.</translation></message>
<message><source>The wall or the stress path ends above the bottom of the layer; only the depths above were checked.</source><translation>Die Wand oder der Spannungspfad endet vor dem Ende der Schicht; nur die Tiefen davor wurden nachgewiesen.</translation></message>
<message><source>Extend the 'stress_path', or check the depths of 'residual_stress'.</source><translation>Verlängern Sie 'stress_path', oder prüfen Sie die Tiefen von 'residual_stress'.</translation></message>
<message><source>The tension that balances the layer is not counted, which is unsafe below it.</source><translation>Der Zug, der die Schicht ausgleicht, wird nicht berücksichtigt, was unter ihr unsicher ist.</translation></message>
<message><source>Give the surface's 'shape' and 'thickness'.</source><translation>Geben Sie 'shape' und 'thickness' der Oberfläche an.</translation></message>
<message><source>No endurance limit is known for this material, so the safety factor holds for {cycles:,.0f} cycles only.</source><translation>Für diesen Werkstoff ist keine Dauerfestigkeit bekannt; die Sicherheit gilt nur für {cycles:,.0f} Lastspiele.</translation></message>
<message><source>Give 'required_life'.</source><translation>Geben Sie 'required_life' an.</translation></message>
<message><source>This material has no endurance limit, so the safety factor is that for {cycles:,.0f} cycles, where FKM's curve ends.</source><translation>Dieser Werkstoff hat keine Dauerfestigkeit; die Sicherheit gilt für {cycles:,.0f} Lastspiele, wo die FKM-Wöhlerlinie endet.</translation></message>
<message><source>Give 'required_life' if the part needs fewer.</source><translation>Geben Sie 'required_life' an, wenn das Bauteil weniger braucht.</translation></message>
<message><source>The fatigue limit is extrapolated from tests of up to {cycles:,.0f} cycles.</source><translation>Die Dauerfestigkeit ist aus Versuchen bis {cycles:,.0f} Lastspiele extrapoliert.</translation></message>
<message><source>Give a measured 'fatigue_limit', or a 'required_life' within the tests.</source><translation>Geben Sie 'fatigue_limit' gemessen an, oder 'required_life' im Bereich der Versuche.</translation></message>
<message><source>L is that of the fatigue limit at every life, which is on the safe side at a notch.</source><translation>L ist bei jeder Lebensdauer das der Dauerfestigkeit, was an einer Kerbe auf der sicheren Seite liegt.</translation></message>
<message><source>'fracture_toughness' lets it grow.</source><translation>'fracture_toughness' lässt es wachsen.</translation></message>
<message><source>The life uses the plain specimen's slope. A notch makes it steeper.</source><translation>Die Lebensdauer verwendet die Neigung der glatten Probe. Eine Kerbe macht sie steiler.</translation></message>
<message><source>Give 'notched_slope' and 'slope_exponent'.</source><translation>Geben Sie 'notched_slope' und 'slope_exponent' an.</translation></message>
<message><source>For so short a life the safety factor stands for an elastic peak above the tensile strength, where an S-N curve proves nothing.</source><translation>Bei so kurzer Lebensdauer steht die Sicherheit für eine elastische Spitze über der Zugfestigkeit, wo eine Wöhlerlinie nichts nachweist.</translation></message>
<message><source>Try 'strain-life', or lower the peak with a larger radius.</source><translation>Versuchen Sie 'strain-life', oder senken Sie die Spitze durch einen größeren Radius.</translation></message>
<message><source>This material has little ductility, and may crack where the elastic peak reaches its tensile strength. That happens at a lower load than the safety factor stands for.</source><translation>Dieser Werkstoff ist wenig duktil und kann reißen, wo die elastische Spitze seine Zugfestigkeit erreicht. Das geschieht bei einer kleineren Last als der, für die die Sicherheit steht.</translation></message>
<message><source>The {strength} limits the safety factor here, not fatigue: the whole section would {fate} first.</source><translation>Hier begrenzt die {strength} die Sicherheit, nicht die Ermüdung: Der ganze Querschnitt würde zuerst {fate}.</translation></message>
<message><source>Enlarge the section, or choose a stronger material; no surface treatment helps.</source><translation>Vergrößern Sie den Querschnitt, oder wählen Sie einen festeren Werkstoff; keine Oberflächenbehandlung hilft.</translation></message>
<message><source>No yield strength is given, and the whole section may yield before the fatigue limit is reached.</source><translation>Es ist keine Streckgrenze angegeben, und der ganze Querschnitt kann fließen, bevor die Dauerfestigkeit erreicht ist.</translation></message>
<message><source>Give 'yield_strength'.</source><translation>Geben Sie 'yield_strength' an.</translation></message>
<message><source>No yield strength is given, so the static check is one against breaking. The part yields at a lower load.</source><translation>Es ist keine Streckgrenze angegeben, daher gilt der statische Nachweis gegen Bruch. Das Bauteil fließt bei kleinerer Last.</translation></message>
<message><source>Above {temperature:g} °C this metal creeps under a lasting load, and the static check holds for a short one only.</source><translation>Über {temperature:g} °C kriecht dieses Metall unter Dauerlast, und der statische Nachweis gilt nur für eine kurze Last.</translation></message>
<message><source>Prove the creep strength apart, and make the static check a comparison.</source><translation>Weisen Sie die Zeitstandfestigkeit getrennt nach, und machen Sie den statischen Nachweis zum Vergleich.</translation></message>
<message><source>The elements at this sharp edge are nearly as large as the wall below it, whose strength is thus uncertain.</source><translation>Die Elemente an dieser scharfen Kante sind fast so groß wie die Wand darunter, deren Festigkeit daher unsicher ist.</translation></message>
<message><source>Mesh the part there with elements of half the wall's thickness, and solve again.</source><translation>Vernetzen Sie das Bauteil dort mit Elementen von halber Wanddicke, und lösen Sie erneut.</translation></message>
<message><source>An austenitic steel loses up to half of its yield strength when it is warm, and FKM has no factor for that.</source><translation>Ein austenitischer Stahl verliert in der Wärme bis zur Hälfte seiner Streckgrenze, und die FKM hat dafür keinen Faktor.</translation></message>
<message><source>Lower the load, or prove the part with the yield strength at its temperature.</source><translation>Senken Sie die Last, oder weisen Sie das Bauteil mit der Warmstreckgrenze nach.</translation></message>
<message><source>The design curve of the SED holds at a sharp toe or root of a solid, and this place is none.</source><translation>Die Bemessungskurve der SED gilt an einem scharfen Nahtübergang oder einer Wurzel eines Volumenmodells, und diese Stelle ist keines von beiden.</translation></message>
<message><source>Model the weld with sharp toes. On shells, use 'weld-hot-spot'.</source><translation>Modellieren Sie die Naht mit scharfen Übergängen. Verwenden Sie an Schalen 'weld-hot-spot'.</translation></message>
<message><source>No plate runs on from this toe for 1.4 times its thickness, so it has no hot-spot stress.</source><translation>Von diesem Nahtübergang läuft kein Blech über das 1,4-Fache seiner Dicke weiter, daher gibt es keine Strukturspannung.</translation></message>
<message><source>Use 'weld-sed' there.</source><translation>Verwenden Sie dort 'weld-sed'.</translation></message>
<message><source>The plate is {thickness:.2g} mm thick, and the FAT classes were found on plates from 5 mm on.</source><translation>Das Blech ist {thickness:.2g} mm dick, und die FAT-Klassen wurden an Blechen ab 5 mm ermittelt.</translation></message>
<message><source>Check that the weld's misalignment is small, or is in the model.</source><translation>Prüfen Sie, dass der Versatz der Naht klein oder im Modell enthalten ist.</translation></message>
<message><source>The wall is less than 5 mm thick, and there this method overrates a weld.</source><translation>Die Wand ist dünner als 5 mm, und dort überschätzt dieses Verfahren eine Schweißnaht.</translation></message>
<message><source>Use 'weld-hot-spot'.</source><translation>Verwenden Sie 'weld-hot-spot'.</translation></message>
<message><source>The gain of a peened toe is known for proportional loads only, so the toe is judged as welded.</source><translation>Der Gewinn eines gehämmerten Nahtübergangs ist nur für proportionale Lasten bekannt; er wird daher im Schweißzustand bewertet.</translation></message>
<message><source>The result is on the safe side.</source><translation>Das Ergebnis liegt auf der sicheren Seite.</translation></message>
<message><source>The treatment of the surface earns nothing at a weld, whose design curve holds a high residual stress.</source><translation>Die Oberflächenbehandlung zählt an einer Schweißnaht nicht, deren Bemessungskurve hohe Eigenspannungen enthält.</translation></message>
<message><source>For a toe that is peened by hammer or needle, set 'peened_toe' in a check of the weld.</source><translation>Setzen Sie für einen gehämmerten oder genadelten Nahtübergang 'peened_toe' in einem Nachweis der Naht.</translation></message>
<message><source>The effective notch stress needs a toe or root that is rounded to 1 mm, and this one is not.</source><translation>Die Kerbspannung braucht einen auf 1 mm ausgerundeten Übergang oder eine solche Wurzel, und das ist hier nicht der Fall.</translation></message>
<message><source>Model that radius, and give the check its face.</source><translation>Modellieren Sie diesen Radius, und geben Sie dem Nachweis seine Fläche.</translation></message>
<message><source>This edge is sharp, so the stress that it would have if rounded to 1 mm is estimated from its energy.</source><translation>Diese Kante ist scharf, daher wird ihre Spannung bei 1 mm Radius aus ihrer Energie geschätzt.</translation></message>
<message><source>Converge the hot spots, which rounds it in a submodel.</source><translation>Lassen Sie die Hot Spots konvergieren; dabei wird sie in einem Submodell verrundet.</translation></message>
<message><source>The strength of welded aluminium keeps falling slowly beyond the knee, where this curve is level.</source><translation>Die Festigkeit von geschweißtem Aluminium fällt nach dem Knickpunkt langsam weiter, wo diese Kurve waagerecht ist.</translation></message>
<message><source>Raise 'knee_cycles' to the required life, which is on the safe side.</source><translation>Erhöhen Sie 'knee_cycles' auf die geforderte Lebensdauer; das liegt auf der sicheren Seite.</translation></message>
<message><source>given, or estimated as the material's table says</source><translation>gegeben, oder geschätzt wie in der Werkstofftabelle</translation></message>
<message><source>Depth read</source><translation>Ausgewertete Tiefe</translation></message>
<message><source>L/2, 2L, 1.32L or 1.54L for point, line, area or volume</source><translation>L/2, 2L, 1,32L oder 1,54L für Punkt, Linie, Fläche oder Volumen</translation></message>
<message><source>Fully reversed limit</source><translation>Wechselfestigkeit</translation></message>
<message><source>Pulsating limit</source><translation>Schwellfestigkeit</translation></message>
<message><source>Support of the zone</source><translation>Stützzahl der Zone</translation></message>
<message><source>stress at the surface over that in the zone</source><translation>Spannung an der Oberfläche durch die in der Zone</translation></message>
<message><source>FKM's support</source><translation>Stützzahl nach FKM</translation></message>
<message><source>FKM's limit at the surface over the plain one, times n_t</source><translation>FKM-Festigkeit an der Oberfläche geteilt durch die des glatten Stabs, mal n_t</translation></message>
<message><source>Support used</source><translation>Verwendete Stützzahl</translation></message>
<message><source>the larger of the two; a thin wall's bending gets FKM's</source><translation>die größere der beiden; die Biegung einer dünnen Wand erhält die nach FKM</translation></message>
<message><source>Criterion</source><translation>Kriterium</translation></message>
<message><source>Uniaxial follows the largest principal amplitude; ductile raises it to von Mises under shear; Sines counts both residual components.</source><translation>Einachsig folgt der größten Hauptspannungsamplitude; duktil hebt sie bei Schub auf von Mises an; Sines zählt beide Eigenspannungskomponenten.</translation></message>
<message><source>A life-dependent L holds for a constant amplitude only. Leave 'fracture_toughness' out.</source><translation>Ein lebensdauerabhängiges L gilt nur bei konstanter Amplitude. Lassen Sie 'fracture_toughness' weg.</translation></message>
<message><source>The principal directions turn, and then Dang Van's criterion overrates the strength.</source><translation>Die Hauptrichtungen drehen sich; dann überschätzt das Kriterium von Dang Van die Festigkeit.</translation></message>
<message><source>Use the method 'recommended'.</source><translation>Verwenden Sie die Methode 'recommended'.</translation></message>
<message><source>Weight of the hydrostatic stress</source><translation>Gewicht der hydrostatischen Spannung</translation></message>
<message><source>Shear in the grains</source><translation>Schubspannung in den Körnern</translation></message>
<message><source>Hydrostatic stress of the load</source><translation>Hydrostatische Spannung der Last</translation></message>
<message><source>Hydrostatic residual stress</source><translation>Hydrostatische Eigenspannung</translation></message>
<message><source>with any preload</source><translation>samt Vorlast</translation></message>
<message><source>It needs a torsion limit above half the axial limit.</source><translation>Sie braucht eine Torsionswechselfestigkeit über der halben Zug-Druck-Wechselfestigkeit.</translation></message>
<message><source>It counts no cycles, so it gives a life for a constant amplitude only.</source><translation>Sie zählt keine Schwingspiele und gibt daher nur bei konstanter Amplitude eine Lebensdauer an.</translation></message>
<message><source>It has no model of relaxation. Give a profile that was measured after cycling.</source><translation>Sie hat kein Modell für den Eigenspannungsabbau. Geben Sie ein nach der Belastung gemessenes Profil an.</translation></message>
<message><source>Dang Van</source><translation>Dang Van</translation></message>
<message><source>Axial limit</source><translation>Zug-Druck-Wechselfestigkeit</translation></message>
<message><source>Bending limit</source><translation>Biegewechselfestigkeit</translation></message>
<message><source>Gradient exponent</source><translation>Gefälleexponent</translation></message>
<message><source>Relative gradient used</source><translation>Verwendetes bezogenes Gefälle</translation></message>
<message><source>−(dσ/dx)/σ</source><translation>−(dσ/dx)/σ</translation></message>
<message><source>Support factor</source><translation>Stützzahl</translation></message>
<message><source>Local limit at R = −1</source><translation>Örtliche Festigkeit bei R = −1</translation></message>
<message><source>Shear allowance</source><translation>Schubzuschlag</translation></message>
<message><source>von Mises over the largest principal stress, at least 1</source><translation>von Mises durch die größte Hauptspannung, mindestens 1</translation></message>
<message><source>Exponent K_D</source><translation>Exponent K_D</translation></message>
<message><source>0.3 is the value for steel.</source><translation>0,3 ist der Wert für Stahl.</translation></message>
<message><source>Gradient of</source><translation>Gefälle von</translation></message>
<message><source>Olmi's option is 'total': load plus residual stress, at the limit load.</source><translation>Olmis Variante ist 'total': Last plus Eigenspannung, bei der Grenzlast.</translation></message>
<message><source>Slope k_min</source><translation>Neigung k_min</translation></message>
<message><source>Of a sharply notched specimen's S-N curve.</source><translation>Der Wöhlerlinie einer scharf gekerbten Probe.</translation></message>
<message><source>Knee N_D,min</source><translation>Knickpunkt N_D,min</translation></message>
<message><source>Of that curve.</source><translation>Jener Linie.</translation></message>
<message><source>Exponent k_k</source><translation>Exponent k_k</translation></message>
<message><source>How fast the slope follows the support.</source><translation>Wie schnell die Neigung der Stützzahl folgt.</translation></message>
<message><source>Exponent k_n</source><translation>Exponent k_n</translation></message>
<message><source>How fast the knee follows the support.</source><translation>Wie schnell der Knickpunkt der Stützzahl folgt.</translation></message>
<message><source>The bending limit lies below the estimated axial limit. Give 'fatigue_limit'.</source><translation>Die Biegewechselfestigkeit liegt unter der geschätzten axialen. Geben Sie 'fatigue_limit' an.</translation></message>
<message><source>Eichlseder's local curve</source><translation>örtliche Wöhlerlinie nach Eichlseder</translation></message>
<message><source>Eichlseder</source><translation>Eichlseder</translation></message>
<message><source>Life of the safety factor</source><translation>Lebensdauer der Sicherheit</translation></message>
<message><source>the required life, else that of the limit used</source><translation>die geforderte Lebensdauer, sonst die der verwendeten Festigkeit</translation></message>
<message><source>Weight of the normal stress</source><translation>Gewicht der Normalspannung</translation></message>
<message><source>Shear amplitude on the plane</source><translation>Schubamplitude in der Ebene</translation></message>
<message><source>the largest over the directions in it</source><translation>die größte über alle Richtungen darin</translation></message>
<message><source>Highest normal stress of the load</source><translation>Höchste Normalspannung der Last</translation></message>
<message><source>Plane's azimuth</source><translation>Azimut der Ebene</translation></message>
<message><source>of its normal, from the first case's principal stress</source><translation>ihrer Normalen, ab der Hauptspannung des ersten Falls</translation></message>
<message><source>Joining factor</source><translation>Anschlussfaktor</translation></message>
<message><source>the line method on the load's main swings, raised after Papadopoulos, over Findley's criterion</source><translation>die Linienmethode an den Hauptschwingungen der Last, erhöht nach Papadopoulos, geteilt durch Findleys Kriterium</translation></message>
<message><source>Plane's tilt</source><translation>Neigung der Ebene</translation></message>
<message><source>of its normal, out of the surface</source><translation>ihrer Normalen, aus der Oberfläche heraus</translation></message>
<message><source>Joined to TCD</source><translation>An TCD angeschlossen</translation></message>
<message><source>Scales it to meet `tcd-line` with FKM's factors where the load is proportional.</source><translation>Skaliert sie so, dass sie bei proportionaler Last `tcd-line` mit FKM-Faktoren trifft.</translation></message>
<message><source>It needs a torsion limit from half the axial limit to just below it, not {0:.2f} times it.</source><translation>Sie braucht eine Torsionswechselfestigkeit zwischen der halben und knapp der ganzen axialen, nicht das {0:.2f}-Fache.</translation></message>
<message><source>It needs the load in time, and a block spectrum has none. Use a proportional method.</source><translation>Sie braucht den Zeitverlauf der Last, den ein Kollektiv nicht hat. Verwenden Sie eine proportionale Methode.</translation></message>
<message><source>normal to the plane, with any preload</source><translation>senkrecht zur Ebene, samt Vorlast</translation></message>
<message><source>Findley</source><translation>Findley</translation></message>
<message><source>FKM 5.5, after pyLife</source><translation>FKM 5.5, nach pyLife</translation></message>
<message><source>Limit at the surface</source><translation>Festigkeit an der Oberfläche</translation></message>
<message><source>Residual stress at the surface</source><translation>Eigenspannung an der Oberfläche</translation></message>
<message><source>measured, else by process</source><translation>gemessen, sonst nach Verfahren</translation></message>
<message><source>Limit at the transition</source><translation>Festigkeit am Übergang</translation></message>
<message><source>σ_W(core HV)</source><translation>σ_W(Kern-HV)</translation></message>
<message><source>Residual stress at the transition</source><translation>Eigenspannung am Übergang</translation></message>
<message><source>Safety factor at the surface</source><translation>Sicherheit an der Oberfläche</translation></message>
<message><source>Safety factor at the transition</source><translation>Sicherheit am Übergang</translation></message>
<message><source>It checks a treated layer. Give the surface a 'zero_depth' or a profile, and the check its 'region'.</source><translation>Er prüft eine behandelte Schicht. Geben Sie der Oberfläche 'zero_depth' oder ein Profil und dem Nachweis 'region'.</translation></message>
<message><source>It holds for steel only, and a hardened layer needs its 'surface_hardness'.</source><translation>Er gilt nur für Stahl, und eine gehärtete Schicht braucht 'surface_hardness'.</translation></message>
<message><source>FKM layer</source><translation>FKM-Randschicht</translation></message>
<message><source>second normal</source><translation>zweite Normalspannung</translation></message>
<message><source>normal to the surface</source><translation>senkrecht zur Oberfläche</translation></message>
<message><source>shear on the surface</source><translation>Schub auf der Oberfläche</translation></message>
<message><source>Material limit</source><translation>Werkstoffwechselfestigkeit</translation></message>
<message><source>f_W,σ·R_m unless given; τ_W = f_W,τ·σ_W</source><translation>f_W,σ·R_m, falls nicht angegeben; τ_W = f_W,τ·σ_W</translation></message>
<message><source>Roughness factor</source><translation>Rauheitsfaktor</translation></message>
<message><source>1 − a_R·lg Rz·lg(2R_m/R_m,N,min)</source><translation>1 − a_R·lg Rz·lg(2R_m/R_m,N,min)</translation></message>
<message><source>Assumed notch factor</source><translation>Geschätzte Kerbwirkungszahl</translation></message>
<message><source>by group</source><translation>nach Gruppe</translation></message>
<message><source>Notch factor</source><translation>Kerbwirkungszahl</translation></message>
<message><source>10^(0.066 − 0.36·lg(r/b))/n, r = 2/G</source><translation>10^(0,066 − 0,36·lg(r/b))/n, r = 2/G</translation></message>
<message><source>Notched width</source><translation>Gekerbte Breite</translation></message>
<message><source>Highly stressed surface</source><translation>Hochbeanspruchte Oberfläche</translation></message>
<message><source>Statistical support</source><translation>Statistische Stützzahl</translation></message>
<message><source>(500 mm²/A_σ,st)^(1/k_st)</source><translation>(500 mm²/A_σ,st)^(1/k_st)</translation></message>
<message><source>Deformation support</source><translation>Verformungsmechanische Stützzahl</translation></message>
<message><source>Fracture-mechanical support</source><translation>Bruchmechanische Stützzahl</translation></message>
<message><source>Treatment factor</source><translation>Randschichtfaktor</translation></message>
<message><source>Coating factor</source><translation>Schutzschichtfaktor</translation></message>
<message><source>Grey iron factor</source><translation>Faktor für Grauguss</translation></message>
<message><source>1.075, 1.05 or 1.025 by grade</source><translation>1,075, 1,05 oder 1,025 je nach Sorte</translation></message>
<message><source>Design factor</source><translation>Konstruktionsfaktor</translation></message>
<message><source>Temperature factor</source><translation>Temperaturfaktor</translation></message>
<message><source>1 − a_T,D·(T − T₀)/1000; for cast iron 1 − a_T,D·(T/1000)²</source><translation>1 − a_T,D·(T − T₀)/1000; für Gusseisen 1 − a_T,D·(T/1000)²</translation></message>
<message><source>Thin root factor</source><translation>Faktor für dünne Kerben</translation></message>
<message><source>the equivalent stress over that of a root in plane strain</source><translation>die Vergleichsspannung geteilt durch die eines Kerbgrunds im ebenen Verzerrungszustand</translation></message>
<message><source>Limit of the part at R = −1</source><translation>Bauteilwechselfestigkeit</translation></message>
<message><source>Mean stress sensitivity</source><translation>Mittelspannungsempfindlichkeit</translation></message>
<message><source>Mean stress factor</source><translation>Mittelspannungsfaktor</translation></message>
<message><source>Governing component</source><translation>Maßgebende Komponente</translation></message>
<message><source>the factors shown are this one's</source><translation>die gezeigten Faktoren sind ihre</translation></message>
<message><source>Interaction</source><translation>Interaktion</translation></message>
<message><source>Peening enters as</source><translation>Strahlen geht ein als</translation></message>
<message><source>Utilisation, {0}</source><translation>Auslastung, {0}</translation></message>
<message><source>σ_a/σ_AK at the fatigue limit</source><translation>σ_a/σ_AK bei der Dauerfestigkeit</translation></message>
<message><source>normal stress</source><translation>Normalspannung</translation></message>
<message><source>second normal stress</source><translation>zweite Normalspannung</translation></message>
<message><source>stress normal to the surface</source><translation>Spannung senkrecht zur Oberfläche</translation></message>
<message><source>Overload case</source><translation>Überlastungsfall</translation></message>
<message><source>What stays constant as the load grows: FKM's F2, F1, F3 and F4.</source><translation>Was bei wachsender Last konstant bleibt: F2, F1, F3 und F4 nach FKM.</translation></message>
<message><source>Auto takes K_V where it is given, else the residual stress. Both counts peening twice.</source><translation>Automatisch nimmt K_V, wo angegeben, sonst die Eigenspannung. Beides zählt das Strahlen doppelt.</translation></message>
<message><source>Interaction q</source><translation>Interaktion q</translation></message>
<message><source>Replaces the group's unconfirmed value.</source><translation>Ersetzt den unbestätigten Wert der Gruppe.</translation></message>
<message><source>FKM's own M, or that of the material's two limits.</source><translation>M nach FKM, oder das aus den beiden Festigkeiten des Werkstoffs.</translation></message>
<message><source>From the gradient alone, or also from the highly stressed surface as in the 6th edition.</source><translation>Aus dem Gradienten allein, oder wie in der 6. Ausgabe auch aus der hochbeanspruchten Oberfläche.</translation></message>
<message><source>For the 6th edition; else measured on the model.</source><translation>Für die 6. Ausgabe; sonst am Modell gemessen.</translation></message>
<message><source>K_f, which eases the roughness at a notch: the group's constant, or from the gradient and the wall.</source><translation>K_f, das die Rauheit an einer Kerbe mildert: die Konstante der Gruppe, oder aus Gradient und Wand.</translation></message>
<message><source>FKM's b for that K_f; else half the section below the point.</source><translation>Das b der FKM für dieses K_f; sonst der halbe Querschnitt unter dem Punkt.</translation></message>
<message><source>Thin roots as thick</source><translation>Dünne Kerben wie dicke</translation></message>
<message><source>Gives a notch in a thin plate the strength of one in a thick part. Not FKM's.</source><translation>Gibt einer Kerbe im dünnen Blech die Festigkeit einer Kerbe im dicken Bauteil. Nicht nach FKM.</translation></message>
<message><source>peening = "treatment-factor" needs the surface's 'treatment_factor'.</source><translation>peening = "treatment-factor" braucht 'treatment_factor' der Oberfläche.</translation></message>
<message><source>σ_AK/σ_WK at {0}</source><translation>σ_AK/σ_WK, Fall: {0}</translation></message>
<message><source>FKM local</source><translation>FKM örtlich</translation></message>
<message><source>Static strength</source><translation>Statische Festigkeit</translation></message>
<message><source>the yield strength, else R_m; times K_T</source><translation>die Streckgrenze, sonst R_m; mal K_T</translation></message>
<message><source>Highest stress</source><translation>Höchste Spannung</translation></message>
<message><source>von Mises; for grey iron the largest principal</source><translation>von Mises; bei Grauguss die größte Hauptspannung</translation></message>
<message><source>Tolerable strain</source><translation>Ertragbare Dehnung</translation></message>
<message><source>by group and elongation</source><translation>nach Gruppe und Bruchdehnung</translation></message>
<message><source>Support that the strain allows</source><translation>Stützzahl aus der Dehnung</translation></message>
<message><source>Plastic notch factor</source><translation>Plastische Formzahl</translation></message>
<message><source>load when fully plastic over that at first yield</source><translation>vollplastische Last geteilt durch die bei Fließbeginn</translation></message>
<message><source>Share of the strength left by welding</source><translation>Nach dem Schweißen verbleibender Anteil der Festigkeit</translation></message>
<message><source>Plastic support</source><translation>Plastische Stützzahl</translation></message>
<message><source>K_p from your own limit analysis; 1 allows no yielding.</source><translation>K_p aus Ihrer eigenen Traglastrechnung; 1 erlaubt kein Fließen.</translation></message>
<message><source>Weld factor</source><translation>Schweißnahtfaktor</translation></message>
<message><source>The share of the strength that is left at a weld.</source><translation>Der Anteil der Festigkeit, der an einer Schweißnaht verbleibt.</translation></message>
<message><source>FKM static</source><translation>FKM statisch</translation></message>
<message><source>The 6th edition's support needs a solid model, or else 'stressed_area'.</source><translation>Die Stützzahl der 6. Ausgabe braucht ein Volumenmodell oder 'stressed_area'.</translation></message>
<message><source>FKM's factors</source><translation>FKM-Faktoren</translation></message>
<message><source>Counts roughness, K_V, coating and temperature as FKM does, and 10⁸ cycles where there is no endurance limit.</source><translation>Berücksichtigt Rauheit, K_V, Schutzschicht und Temperatur wie FKM, und 10⁸ Lastspiele, wo es keine Dauerfestigkeit gibt.</translation></message>
<message><source>At least FKM's support</source><translation>Mindestens FKM-Stützzahl</translation></message>
<message><source>Gives a blunt notch or a thin wall the support that FKM does.</source><translation>Gibt einer milden Kerbe oder dünnen Wand die Stützzahl nach FKM.</translation></message>
<message><source>Strain-life equation</source><translation>Dehnungswöhlerlinie</translation></message>
<message><source>Real stress amplitude</source><translation>Wirkliche Spannungsamplitude</translation></message>
<message><source>σ·ε = σ_elastic²/E on the cyclic curve</source><translation>σ·ε = σ_elastisch²/E auf der zyklischen Kurve</translation></message>
<message><source>Real mean stress</source><translation>Wirkliche Mittelspannung</translation></message>
<message><source>with residual stress, after the first loading</source><translation>mit Eigenspannung, nach der Erstbelastung</translation></message>
<message><source>Strain amplitude</source><translation>Dehnungsamplitude</translation></message>
<message><source>Equation</source><translation>Gleichung</translation></message>
<message><source>How the mean stress enters.</source><translation>Wie die Mittelspannung eingeht.</translation></message>
<message><source>It follows one steady loop, so it needs a constant amplitude, not a history or a spectrum.</source><translation>Sie folgt einer stabilen Hysterese und braucht daher eine konstante Amplitude, keinen Verlauf und kein Kollektiv.</translation></message>
<message><source>Strain-life</source><translation>Kerbdehnungskonzept</translation></message>
<message><source>Defect</source><translation>Defekt</translation></message>
<message><source>Threshold at R = −1</source><translation>Schwellenwert bei R = −1</translation></message>
<message><source>3.3e-3·(HV + 120)·√area^⅓</source><translation>3,3e-3·(HV + 120)·√area^⅓</translation></message>
<message><source>Limit with the defect</source><translation>Festigkeit mit dem Defekt</translation></message>
<message><source>ΔK_th/(2·0.65·√(π√area)), at most the plain limit</source><translation>ΔK_th/(2·0,65·√(π√area)), höchstens die der glatten Probe</translation></message>
<message><source>Largest defect tolerated</source><translation>Größter ertragener Defekt</translation></message>
<message><source>at the applied load; the model ends at 1000 µm</source><translation>bei der vorhandenen Last; das Modell endet bei 1000 µm</translation></message>
<message><source>Defect √area</source><translation>Defekt √area</translation></message>
<message><source>Of the defect projected across the stress.</source><translation>Des quer zur Spannung projizierten Defekts.</translation></message>
<message><source>It gives a fatigue limit and no life. Leave 'required_life' out.</source><translation>Sie liefert eine Dauerfestigkeit und keine Lebensdauer. Lassen Sie 'required_life' weg.</translation></message>
<message><source>Murakami</source><translation>Murakami</translation></message>
<message><source>Mean stress model</source><translation>Mittelspannungsmodell</translation></message>
<message><source>How mean and residual stress lower the limit.</source><translation>Wie Mittel- und Eigenspannung die Festigkeit senken.</translation></message>
<message><source>Read at</source><translation>Auswerten an</translation></message>
<message><source>The surface, the point at L/2, or the line over 2L.</source><translation>Der Oberfläche, dem Punkt bei L/2 oder der Linie über 2L.</translation></message>
<message><source>S-N curve</source><translation>Wöhlerlinie</translation></message>
<message><source>For a finite life; FKM's is unconfirmed.</source><translation>Für endliche Lebensdauer; die nach FKM ist unbestätigt.</translation></message>
<message><source>Stress amplitude</source><translation>Spannungsamplitude</translation></message>
<message><source>of the governing component, where the method reads</source><translation>der maßgebenden Komponente, wo die Methode auswertet</translation></message>
<message><source>Mean stress of the load</source><translation>Mittelspannung der Last</translation></message>
<message><source>Residual stress</source><translation>Eigenspannung</translation></message>
<message><source>over the same zone; does not grow with the load</source><translation>über dieselbe Zone; wächst nicht mit der Last</translation></message>
<message><source>Amplitude borne</source><translation>Ertragbare Amplitude</translation></message>
<message><source>where the load line meets the Haigh diagram</source><translation>wo die Lastgerade das Haigh-Diagramm trifft</translation></message>
<message><source>Survival factor</source><translation>Überlebensfaktor</translation></message>
<message><source>Finite-life factor</source><translation>Zeitfestigkeitsfaktor</translation></message>
<message><source>Knee of the S-N curve</source><translation>Knickpunkt der Wöhlerlinie</translation></message>
<message><source>Slope of the S-N curve</source><translation>Neigung der Wöhlerlinie</translation></message>
<message><source>Damage of one pass</source><translation>Schädigung eines Durchlaufs</translation></message>
<message><source>A history or spectrum grows as a whole. For a required life, leave 'overload' out.</source><translation>Ein Verlauf oder Kollektiv wächst als Ganzes. Lassen Sie für eine geforderte Lebensdauer 'overload' weg.</translation></message>
<message><source>Miner, {0}, allowed sum {1:g}</source><translation>Miner, {0}, zulässige Summe {1:g}</translation></message>
<message><source>{0:,.0f} and more</source><translation>{0:,.0f} und mehr</translation></message>
<message><source>It holds for proportional loads only, and these load cases turn the principal directions. Use the method 'findley'.</source><translation>Sie gilt nur für proportionale Lasten, und diese Lastfälle drehen die Hauptrichtungen. Verwenden Sie die Methode 'findley'.</translation></message>
<message><source>Safety factor of the section</source><translation>Sicherheit des Querschnitts</translation></message>
<message><source>(σ_membrane/R)² + σ_bending/(K_p·R) = 1, with R the yield strength or else R_m</source><translation>(σ_Membran/R)² + σ_Biegung/(K_p·R) = 1, mit R der Streckgrenze, sonst R_m</translation></message>
<message><source>Safety factor against breaking</source><translation>Sicherheit gegen Bruch</translation></message>
<message><source>σ₁ of membrane plus bending = R_m</source><translation>σ₁ aus Membran plus Biegung = R_m</translation></message>
<message><source>yield</source><translation>fließen</translation></message>
<message><source>break</source><translation>brechen</translation></message>
<message><source>Notch radius</source><translation>Kerbradius</translation></message>
<message><source>measured on the mesh; the crescent's centre lies ρ(π − 2α)/(2π − 2α) behind the root</source><translation>am Netz gemessen; der Mittelpunkt der Sichel liegt ρ(π − 2α)/(2π − 2α) hinter dem Kerbgrund</translation></message>
<message><source>Opening angle</source><translation>Öffnungswinkel</translation></message>
<message><source>measured on the mesh unless given</source><translation>am Netz gemessen, falls nicht angegeben</translation></message>
<message><source>Mean SED of the solved load</source><translation>Mittlere SED der gerechneten Last</translation></message>
<message><source>Load ratio weight</source><translation>Gewicht des Lastverhältnisses</translation></message>
<message><source>(1 − R·|R|)/(1 − R)²; 1 as welded</source><translation>(1 − R·|R|)/(1 − R)²; 1 im Schweißzustand</translation></message>
<message><source>Weighted SED range</source><translation>Gewichtete SED-Schwingbreite</translation></message>
<message><source>c_w·W of the load range</source><translation>c_w·W der Lastschwingbreite</translation></message>
<message><source>Critical SED</source><translation>Kritische SED</translation></message>
<message><source>c_w·Δσ_A²/2E of the plain specimen</source><translation>c_w·Δσ_A²/2E der glatten Probe</translation></message>
<message><source>Opening angle 2α</source><translation>Öffnungswinkel 2α</translation></message>
<message><source>Of a blunt notch; else measured on the mesh.</source><translation>Einer gerundeten Kerbe; sonst am Netz gemessen.</translation></message>
<message><source>Its weight c_w needs one stress ratio, which a preload or a cycle between two steps does not have.</source><translation>Ihr Gewicht c_w braucht ein einziges Spannungsverhältnis, das eine Vorlast oder ein Lastspiel zwischen zwei Schritten nicht hat.</translation></message>
<message><source>in the as-welded strength</source><translation>in der Festigkeit im Schweißzustand</translation></message>
<message><source>not counted</source><translation>nicht berücksichtigt</translation></message>
<message><source>Critical depth</source><translation>Kritische Tiefe</translation></message>
<message><source>the depth with the lowest safety factor</source><translation>die Tiefe mit der kleinsten Sicherheit</translation></message>
<message><source>Hardening at that depth</source><translation>Verfestigung in dieser Tiefe</translation></message>
<message><source>hardness or FWHM over the core's</source><translation>Härte oder FWHM durch die des Kerns</translation></message>
<message><source>Depth of the compressed layer</source><translation>Tiefe der Druckschicht</translation></message>
<message><source>From depth</source><translation>Ab Tiefe</translation></message>
<message><source>Shallower points are left to another method.</source><translation>Flachere Punkte bleiben einer anderen Methode überlassen.</translation></message>
<message><source>That of the surface at every depth, in place of Eichlseder's.</source><translation>Die der Oberfläche in jeder Tiefe, statt der nach Eichlseder.</translation></message>
<message><source>There is no stress at a depth of {0:g} mm. Lower 'start_depth'.</source><translation>In {0:g} mm Tiefe gibt es keine Spannung. Senken Sie 'start_depth'.</translation></message>
<message><source>Below the surface</source><translation>Unter der Oberfläche</translation></message>
<message><source>Roughness ratio</source><translation>Rauheitsverhältnis</translation></message>
<message><source>K_R of the part over K_R of the material's specimens; as in FKM's K_WK where the limit is estimated</source><translation>K_R des Bauteils durch K_R der Werkstoffproben; wie in K_WK nach FKM, wo die Festigkeit geschätzt ist</translation></message>
<message><source>Roughness ratio applied</source><translation>Rauheitsverhältnis angesetzt</translation></message>
<message><source>FWHM ratio</source><translation>FWHM-Verhältnis</translation></message>
<message><source>FWHM treated over untreated</source><translation>FWHM behandelt durch unbehandelt</translation></message>
<message><source>FWHM ratio applied</source><translation>FWHM-Verhältnis angesetzt</translation></message>
<message><source>polished</source><translation>poliert</translation></message>
<message><source>equal to the specimens'</source><translation>gleich der der Proben</translation></message>
<message><source>Safety factor after relaxation</source><translation>Sicherheit nach dem Abbau</translation></message>
<message><source>residual stress cut back to what yield allows</source><translation>Eigenspannung auf das gekürzt, was die Streckgrenze zulässt</translation></message>
<message><source>The line reaches through a thin wall or its neutral axis and was cut there</source><translation>Die Linie reicht durch eine dünne Wand oder ihre neutrale Faser und wurde dort gekürzt</translation></message>
<message><source>Much of the control volume lies outside the part</source><translation>Ein großer Teil des Kontrollvolumens liegt außerhalb des Bauteils</translation></message>
<message><source>the core tension</source><translation>die Kernzugspannung</translation></message>
<message><source>applied load</source><translation>vorhandenen Last</translation></message>
<message><source>load just borne</source><translation>gerade ertragenen Last</translation></message>
<message><source>Weld detail</source><translation>Nahtdetail</translation></message>
<message><source>The kind of joint whose toe the edges are, or its root. An attachment's weld carries no load of the plate.</source><translation>Die Art der Verbindung, deren Nahtübergang die Kanten sind, oder ihre Wurzel. Die Naht eines Anbauteils trägt keine Last des Blechs.</translation></message>
<message><source>Peened toe</source><translation>Gehämmerter Nahtübergang</translation></message>
<message><source>By hammer or needle; shot peening does not count.</source><translation>Mit Hammer oder Nadeln; Kugelstrahlen zählt nicht.</translation></message>
<message><source>Knee</source><translation>Knickpunkt</translation></message>
<message><source>IIW's; FKM and Eurocode 3 have 5e6.</source><translation>Nach IIW; FKM und Eurocode 3 haben 5e6.</translation></message>
<message><source>FAT class along the seam</source><translation>FAT-Klasse längs der Naht</translation></message>
<message><source>Else 90 for steel and 36 for aluminium.</source><translation>Sonst 90 für Stahl und 36 für Aluminium.</translation></message>
<message><source>FAT class</source><translation>FAT-Klasse</translation></message>
<message><source>Replaces the detail's.</source><translation>Ersetzt die des Details.</translation></message>
<message><source>The design curves of welds are for steel and aluminium only.</source><translation>Die Bemessungskurven für Schweißnähte gelten nur für Stahl und Aluminium.</translation></message>
<message><source>Stress range that counts</source><translation>Maßgebende Schwingbreite</translation></message>
<message><source>across the seam with the weighted shear, or the weighted stress along it</source><translation>quer zur Naht mit dem gewichteten Schub, oder die gewichtete Längsspannung</translation></message>
<message><source>Governing stress</source><translation>Maßgebende Spannung</translation></message>
<message><source>Comparison value</source><translation>Vergleichswert</translation></message>
<message><source>1 in phase, 0.5 for a round path</source><translation>1 in Phase, 0,5 bei kreisförmigem Pfad</translation></message>
<message><source>σ_a, as the weld holds a high residual stress</source><translation>σ_a, da die Naht hohe Eigenspannungen enthält</translation></message>
<message><source>the weld's design curve</source><translation>die Bemessungskurve der Naht</translation></message>
<message><source>along the seam</source><translation>längs der Naht</translation></message>
<message><source>across the seam</source><translation>quer zur Naht</translation></message>
<message><source>the range at 2e6 cycles and 97.7 % survival</source><translation>die Schwingbreite bei 2e6 Zyklen und 97,7 % Überlebenswahrscheinlichkeit</translation></message>
<message><source>Hot-spot stress of the solved load</source><translation>Strukturspannung der gerechneten Last</translation></message>
<message><source>Effective notch stress of the solved load</source><translation>Kerbspannung der gerechneten Last</translation></message>
<message><source>Plate thickness</source><translation>Blechdicke</translation></message>
<message><source>Thickness factor</source><translation>Dickenfaktor</translation></message>
<message><source>Gain from the peened toe</source><translation>Gewinn durch das Hämmern</translation></message>
<message><source>Design SED at 2e6 cycles</source><translation>Bemessungs-SED bei 2e6 Zyklen</translation></message>
<message><source>at 97.7 % survival</source><translation>bei 97,7 % Überlebenswahrscheinlichkeit</translation></message>
<message><source>It reads the plate beside the weld, and so needs a result and not a stress path.</source><translation>Es liest das Blech neben der Naht und braucht daher ein Ergebnis, keinen Spannungspfad.</translation></message>
<message><source>A peened toe needs the material's 'yield_strength'.</source><translation>Ein gehämmerter Nahtübergang braucht 'yield_strength' des Werkstoffs.</translation></message>
<message><source>extrapolated from the plate</source><translation>vom Blech extrapoliert</translation></message>
<message><source>Weld, SED</source><translation>Schweißnaht, SED</translation></message>
<message><source>Weld, hot spot</source><translation>Schweißnaht, Strukturspannung</translation></message>
<message><source>Weld, effective notch</source><translation>Schweißnaht, Kerbspannung</translation></message>
<message><source>arc height</source><translation>Bogenhöhe</translation></message>
<message><source>Each exposure time and its {0} must be positive.</source><translation>Jede Strahlzeit und ihr Wert ({0}) müssen positiv sein.</translation></message>
<message><source>This needs the {0} at {1} or more different exposure times.</source><translation>Dazu braucht es den Wert ({0}) bei mindestens {1} verschiedenen Strahlzeiten.</translation></message>
<message><source>Give the covered area in per cent, up to 100, with at least one reading below 100.</source><translation>Geben Sie die überdeckte Fläche in Prozent an, bis 100, mit mindestens einem Wert unter 100.</translation></message>
<message><source>'{0}' is no Almen intensity. Write it as 10-12A, 8N or 0.25-0.30 mm A.</source><translation>'{0}' ist keine Almen-Intensität. Schreiben Sie sie wie 10-12A, 8N oder 0.25-0.30 mm A.</translation></message>
<message><source>'{0}' may be in inches or in mm. Name the unit, as in 0.25 mm A.</source><translation>'{0}' kann in Zoll oder mm sein. Nennen Sie die Einheit, wie in 0.25 mm A.</translation></message>
<message><source>'{0}' must rise from its first number to its second, and stay below 2 mm.</source><translation>'{0}' muss von der ersten zur zweiten Zahl steigen und unter 2 mm bleiben.</translation></message>
<message><source>The preset {preset} was measured on {steel}; other steels differ.</source><translation>Die Vorgabe {preset} wurde an {steel} gemessen; andere Stähle weichen ab.</translation></message>
<message><source>Measure 'residual_stress' on your part.</source><translation>Messen Sie 'residual_stress' an Ihrem Bauteil.</translation></message>
<message><source>The residual stress profile is {origin}.</source><translation>Das Eigenspannungsprofil ist {origin}.</translation></message>
<message><source>Confirm it with a measured 'residual_stress'.</source><translation>Bestätigen Sie es, indem Sie 'residual_stress' messen.</translation></message>
<message><source>The residual stress is tensile at every depth. Peening leaves compression, which is negative.</source><translation>Die Eigenspannung ist in jeder Tiefe Zug. Strahlen hinterlässt Druck, und der ist negativ.</translation></message>
<message><source>Check the sign of 'residual_stress'.</source><translation>Prüfen Sie das Vorzeichen von 'residual_stress'.</translation></message>
<message><source>The residual stress reaches {peak:.0f} MPa, above the tensile strength of {strength:.0f} MPa.</source><translation>Die Eigenspannung erreicht {peak:.0f} MPa, mehr als die Zugfestigkeit von {strength:.0f} MPa.</translation></message>
<message><source>Check the unit of 'residual_stress', and that it was measured on this material.</source><translation>Prüfen Sie die Einheit von 'residual_stress' und ob an diesem Werkstoff gemessen wurde.</translation></message>
<message><source>The profile starts at {depth:g} mm; its first value is taken up to the surface.</source><translation>Das Profil beginnt bei {depth:g} mm; sein erster Wert gilt bis zur Oberfläche.</translation></message>
<message><source>Add a row at depth 0 to 'residual_stress'.</source><translation>Ergänzen Sie 'residual_stress' um eine Zeile bei Tiefe 0.</translation></message>
<message><source>The profile reaches {depth:g} mm, far deeper than peening does. Are its depths in µm?</source><translation>Das Profil reicht bis {depth:g} mm, viel tiefer als Strahlen wirkt. Sind seine Tiefen in µm?</translation></message>
<message><source>Check the unit of the depths in 'residual_stress'.</source><translation>Prüfen Sie die Einheit der Tiefen in 'residual_stress'.</translation></message>
<message><source>The peened layer is predicted, not measured. Within its uncertainty the safety factor lies between {low:.3g} and {high:.3g}.</source><translation>Die gestrahlte Schicht ist vorhergesagt, nicht gemessen. Innerhalb ihrer Unsicherheit liegt der Sicherheitsfaktor zwischen {low:.3g} und {high:.3g}.</translation></message>
<message><source>Give a measured 'residual_stress', or calibrate the prediction on one.</source><translation>Geben Sie eine gemessene 'residual_stress' an, oder kalibrieren Sie die Vorhersage an einer solchen.</translation></message>
<message><source>Ordinary steel or glass shot is softer than this part, and leaves less compression than predicted.</source><translation>Gewöhnliches Stahl- oder Glasstrahlmittel ist weicher als dieses Bauteil und hinterlässt weniger Druck als vorhergesagt.</translation></message>
<message><source>Ask for hard steel shot and set 'hard_shot', or choose a ceramic 'shot'.</source><translation>Verlangen Sie hartes Stahlstrahlmittel und setzen Sie 'hard_shot', oder wählen Sie Keramik als 'shot'.</translation></message>
<message><source>Peening is predicted to leave Rz {predicted:.3g} µm, which is more than the roughness given.</source><translation>Das Strahlen hinterlässt voraussichtlich Rz {predicted:.3g} µm, mehr als die angegebene Rauheit.</translation></message>
<message><source>Give 'roughness_rz' as it is after peening, or leave it out.</source><translation>Geben Sie 'roughness_rz' nach dem Strahlen an, oder lassen Sie sie weg.</translation></message>
<message><source>Rz {predicted:.3g} µm is that of the dents. Peening does not remove deeper marks of machining.</source><translation>Rz {predicted:.3g} µm ist die der Eindrücke. Strahlen beseitigt keine tieferen Bearbeitungsriefen.</translation></message>
<message><source>Give the 'roughness_rz' of the surface before peening if that is rougher, and else this one.</source><translation>Geben Sie 'roughness_rz' der Oberfläche vor dem Strahlen an, wenn sie rauer ist, und sonst diesen Wert.</translation></message>
<message><source>The wall is {thickness:.3g} mm thick, too thin to hold a layer {depth:.2g} mm deep as a thick piece does.</source><translation>Die Wand ist {thickness:.3g} mm dick, zu dünn, um eine {depth:.2g} mm tiefe Schicht wie ein dickes Stück zu halten.</translation></message>
<message><source>Lower the intensity, or measure the residual stress on this wall.</source><translation>Senken Sie die Intensität, oder messen Sie die Eigenspannung an dieser Wand.</translation></message>
<message><source>The layer is balanced as in a flat wall, which at a notch overrates its gain by up to a quarter.</source><translation>Die Schicht ist wie in einer ebenen Wand ausgeglichen, was ihren Gewinn an einer Kerbe um bis zu ein Viertel überschätzt.</translation></message>
<message><source>Balance it by a solve.</source><translation>Gleichen Sie sie durch eine Berechnung aus.</translation></message>
<message><source>Shot of {diameter:.2g} mm does not peen the root of a notch of radius {radius:.2g} mm fully.</source><translation>Strahlmittel von {diameter:.2g} mm strahlt den Grund einer Kerbe mit Radius {radius:.2g} mm nicht vollständig.</translation></message>
<message><source>Choose a 'shot' no larger than half that radius.</source><translation>Wählen Sie 'shot' nicht größer als die Hälfte dieses Radius.</translation></message>
<message><source>Shot from outside does not reach the surface at {where}, whose safety factor unpeened is {unpeened:.3g}.</source><translation>Von außen erreicht das Strahlmittel die Oberfläche bei {where} nicht; ungestrahlt ist ihr Sicherheitsfaktor {unpeened:.3g}.</translation></message>
<message><source>Have it peened with a lance and set 'hidden_faces_peened', or leave it out of the surface's 'region'.</source><translation>Lassen Sie sie mit einer Lanze strahlen und setzen Sie 'hidden_faces_peened', oder nehmen Sie sie aus der 'region' der Oberfläche heraus.</translation></message>
<message><source>The residual field does not balance itself: it is the stress of a load.</source><translation>Das Eigenspannungsfeld ist nicht in sich im Gleichgewicht: Es ist die Spannung einer Last.</translation></message>
<message><source>Choose the 'residual_step' after the load was released, on the finished shape.</source><translation>Wählen Sie den 'residual_step' nach der Entlastung, an der fertigen Form.</translation></message>
<message><source>The residual field has a traction of {traction:.0f} MPa on a free face, so it is no state of this part at rest.</source><translation>Das Eigenspannungsfeld hat auf einer freien Fläche eine Randspannung von {traction:.0f} MPa, ist also kein Zustand dieses Bauteils in Ruhe.</translation></message>
<message><source>On the mesh that it was solved with, the residual field may be off by {error:.0f} MPa here.</source><translation>Auf dem Netz, mit dem es berechnet wurde, kann das Eigenspannungsfeld hier um {error:.0f} MPa abweichen.</translation></message>
<message><source>Solve 'residual_result' again with smaller, quadratic elements there.</source><translation>'residual_result' dort mit kleineren, quadratischen Elementen neu berechnen.</translation></message>
<message><source>With the load, the residual field passes the yield strength, and only {share:.0%} of it would stay.</source><translation>Mit der Last überschreitet das Eigenspannungsfeld die Streckgrenze, und nur {share:.0%} davon blieben erhalten.</translation></message>
<message><source>Add the first service cycle to the solve of 'residual_result'.</source><translation>Nehmen Sie den ersten Betriebszyklus in die Rechnung von 'residual_result' auf.</translation></message>
<message><source>The longest exposure is less than twice the saturation time, so the intensity is extrapolated.</source><translation>Die längste Strahlzeit ist kürzer als die doppelte Sättigungszeit, die Intensität ist daher extrapoliert.</translation></message>
<message><source>Add a strip with a longer one.</source><translation>Ergänzen Sie einen Streifen mit längerer Zeit.</translation></message>
<message><source>Saturation comes before the shortest exposure.</source><translation>Die Sättigung liegt vor der kürzesten Strahlzeit.</translation></message>
<message><source>Add a strip with a shorter one.</source><translation>Ergänzen Sie einen Streifen mit kürzerer Zeit.</translation></message>
<message><source>An arc height lies more than 5 % off the curve.</source><translation>Eine Bogenhöhe weicht mehr als 5 % von der Kurve ab.</translation></message>
<message><source>Check the readings.</source><translation>Prüfen Sie die Messwerte.</translation></message>
<message><source>The profile, which fades out at {0:g} mm, reaches the middle of a part {1:g} mm thick. Check 'thickness' and the unit of the depths.</source><translation>Das Profil, das bei {0:g} mm ausläuft, erreicht die Mitte eines {1:g} mm dicken Bauteils. Prüfen Sie 'thickness' und die Einheit der Tiefen.</translation></message>
<message><source>A sketched profile needs 'peak_depth' less than 'zero_depth', and a 'peak_stress' at least as compressive as 'surface_stress'.</source><translation>Ein skizziertes Profil braucht 'peak_depth' kleiner als 'zero_depth' und 'peak_stress' mit mindestens so viel Druck wie 'surface_stress'.</translation></message>
<message><source>Almen intensity</source><translation>Almen-Intensität</translation></message>
<message><source>As on the drawing, such as 10-12A. It is enough to predict the layer.</source><translation>Wie auf der Zeichnung, etwa 10-12A. Das genügt, um die Schicht vorherzusagen.</translation></message>
<message><source>Shot</source><translation>Strahlmittel</translation></message>
<message><source>S is cast steel, Z ceramic, G glass; else steel shot of a usual size.</source><translation>S ist Stahlguss, Z Keramik, G Glas; sonst Stahl in üblicher Größe.</translation></message>
<message><source>Coverage</source><translation>Überdeckung</translation></message>
<message><source>100 if left out; 200 is twice the time.</source><translation>100, wenn nicht angegeben; 200 ist die doppelte Zeit.</translation></message>
<message><source>Shot speed</source><translation>Strahlgeschwindigkeit</translation></message>
<message><source>Else it follows from the intensity.</source><translation>Sonst folgt sie aus der Intensität.</translation></message>
<message><source>Impact angle</source><translation>Auftreffwinkel</translation></message>
<message><source>To the part's surface, where the strip was hit square on.</source><translation>Zur Oberfläche des Bauteils, wenn der Streifen senkrecht getroffen wurde.</translation></message>
<message><source>Second intensity</source><translation>Zweite Intensität</translation></message>
<message><source>Of a double peening.</source><translation>Beim Duostrahlen.</translation></message>
<message><source>Second shot</source><translation>Zweites Strahlmittel</translation></message>
<message><source>Hard shot</source><translation>Hartes Strahlmittel</translation></message>
<message><source>Steel shot of 55 to 65 HRC, which a part above 1380 MPa needs.</source><translation>Stahlstrahlmittel von 55 bis 65 HRC, das ein Bauteil über 1380 MPa braucht.</translation></message>
<message><source>Hidden faces peened</source><translation>Verdeckte Flächen gestrahlt</translation></message>
<message><source>Deep holes and the like are reached too, as by a lance.</source><translation>Auch tiefe Bohrungen und Ähnliches werden erreicht, etwa mit einer Lanze.</translation></message>
<message><source>The peening model holds from {0} to {1} on strip {2}, and not for {3}. Give a measured 'residual_stress'.</source><translation>Das Strahlmodell gilt von {0} bis {1} auf Streifen {2}, nicht für {3}. Geben Sie eine gemessene 'residual_stress' an.</translation></message>
<message><source>{0} does not give {1} at any speed from {2:g} to {3:g} m/s. Try {4}, or leave 'shot' out.</source><translation>{0} ergibt {1} bei keiner Geschwindigkeit von {2:g} bis {3:g} m/s. Versuchen Sie {4}, oder lassen Sie 'shot' weg.</translation></message>
<message><source>{0} gives {1} at about {2:.0f} m/s, not at {3:g}. Check 'shot_speed'.</source><translation>{0} ergibt {1} bei etwa {2:.0f} m/s, nicht bei {3:g}. Prüfen Sie 'shot_speed'.</translation></message>
<message><source>The peening model needs a metal that yields, which grey cast iron does not. Measure it.</source><translation>Das Strahlmodell braucht ein Metall, das fließt, was Grauguss nicht tut. Messen Sie die Eigenspannung.</translation></message>
<message><source>The peening model holds for tensile strengths from {0} to {1} MPa, and not for {2:.0f}. Give a measured 'residual_stress'.</source><translation>Das Strahlmodell gilt für Zugfestigkeiten von {0} bis {1} MPa, nicht für {2:.0f}. Geben Sie eine gemessene 'residual_stress' an.</translation></message>
<message><source>Give 'almen', or else 'shot' and 'shot_speed'.</source><translation>Geben Sie 'almen' an, oder 'shot' und 'shot_speed'.</translation></message>
<message><source>At a 'coverage' of {0:g} %, the spots that no shot has hit decide, and the peening model does not hold. Full coverage is 100.</source><translation>Bei einer 'coverage' von {0:g} % entscheiden die nicht getroffenen Stellen, und das Strahlmodell gilt nicht. Volle Überdeckung ist 100.</translation></message>
<message><source>{0} at {1} does not dent a metal that hard.</source><translation>{0} bei {1} hinterlässt in einem so harten Metall keinen Eindruck.</translation></message>
<message><source>'second_shot' needs its 'second_almen'.</source><translation>'second_shot' braucht seine 'second_almen'.</translation></message>
<message><source>'{0}' describes a peening, which needs 'almen', or else 'shot' and 'shot_speed'.</source><translation>'{0}' beschreibt ein Strahlen, das 'almen' braucht, oder 'shot' und 'shot_speed'.</translation></message>
<message><source>No shot gives {0} at {1:g} m/s. Check 'shot_speed'.</source><translation>Kein Strahlmittel ergibt {0} bei {1:g} m/s. Prüfen Sie 'shot_speed'.</translation></message>
<message><source>To predict a peened layer, the material needs its 'tensile_strength', and outside FKM's groups its 'youngs_modulus' and 'poissons_ratio' too.</source><translation>Um eine gestrahlte Schicht vorherzusagen, braucht der Werkstoff seine 'tensile_strength', und außerhalb der FKM-Gruppen auch 'youngs_modulus' und 'poissons_ratio'.</translation></message>
<message><source>Depths below the surface.</source><translation>Tiefen unter der Oberfläche.</translation></message>
<message><source>Along the load; compression is negative.</source><translation>In Lastrichtung; Druck ist negativ.</translation></message>
<message><source>Across it; else equal to the above.</source><translation>Quer dazu; sonst gleich der obigen.</translation></message>
<message><source>Width of the diffraction peak at each depth.</source><translation>Halbwertsbreite des Beugungsreflexes in jeder Tiefe.</translation></message>
<message><source>Vickers hardness at each depth.</source><translation>Vickershärte in jeder Tiefe.</translation></message>
<message><source>Tension at 0° and 90° below the layer.</source><translation>Zug bei 0° und 90° unter der Schicht.</translation></message>
<message><source>source</source><translation>Quelle</translation></message>
<message><source>Where it came from, for the report.</source><translation>Woher es stammt, für den Bericht.</translation></message>
<message><source>How its table was read, for the report.</source><translation>Wie seine Tabelle gelesen wurde, für den Bericht.</translation></message>
<message><source>The residual stress profile</source><translation>Das Eigenspannungsprofil</translation></message>
<message><source>Residual stress [MPa]</source><translation>Eigenspannung [MPa]</translation></message>
<message><source>Assumed fade</source><translation>Angenommener Auslauf</translation></message>
<message><source>the stress at 90°</source><translation>die Spannung bei 90°</translation></message>
<message><source>{0} and {1}</source><translation>{0} und {1}</translation></message>
<message><source>'columns_used' is written when a table is read. Leave it out.</source><translation>'columns_used' wird beim Lesen einer Tabelle geschrieben. Lassen Sie es weg.</translation></message>
<message><source>A residual stress profile needs from 2 to {0:,} depths, not {1}.</source><translation>Ein Eigenspannungsprofil braucht 2 bis {0:,} Tiefen, nicht {1}.</translation></message>
<message><source>A residual stress profile needs one value for each depth in each of its columns.</source><translation>Ein Eigenspannungsprofil braucht in jeder Spalte einen Wert je Tiefe.</translation></message>
<message><source>The residual stress profile reaches {0:g} mm. Are its depths in µm?</source><translation>Das Eigenspannungsprofil reicht bis {0:g} mm. Sind seine Tiefen in µm?</translation></message>
<message><source>The residual stress profile reaches {0:g} MPa. Check its unit.</source><translation>Das Eigenspannungsprofil erreicht {0:g} MPa. Prüfen Sie seine Einheit.</translation></message>
<message><source>The FWHM and hardness of a profile must be positive.</source><translation>FWHM und Härte eines Profils müssen positiv sein.</translation></message>
<message><source>{0}: the column '{1}' has no value at {2:g} mm, and only gaps between two values can be filled. Complete the row or remove it.</source><translation>{0}: Die Spalte '{1}' hat bei {2:g} mm keinen Wert, und nur Lücken zwischen zwei Werten lassen sich füllen. Ergänzen oder entfernen Sie die Zeile.</translation></message>
<message><source>CalculiX did not finish the impact. Try another 'fineness'.</source><translation>CalculiX hat den Aufprall nicht zu Ende gerechnet. Versuchen Sie eine andere 'fineness'.</translation></message>
<message><source>The shot sinks too deep into this metal to be simulated. Choose a larger, slower one.</source><translation>Das Strahlmittel dringt für eine Simulation zu tief in dieses Metall ein. Wählen Sie ein größeres, langsameres.</translation></message>
<message><source>Shown in the results.</source><translation>Erscheint in den Ergebnissen.</translation></message>
<message><source>Preset</source><translation>Vorgabe</translation></message>
<message><source>A measured treatment, which supplies what is left out.</source><translation>Eine gemessene Behandlung, die das Fehlende liefert.</translation></message>
<message><source>Polished if left out.</source><translation>Ohne Angabe poliert.</translation></message>
<message><source>A table of depth and stress, or its columns inline.</source><translation>Eine Tabelle aus Tiefe und Spannung, oder ihre Spalten direkt.</translation></message>
<message><source>Residual stress at 90°</source><translation>Eigenspannung bei 90°</translation></message>
<message><source>Where it has a table of its own.</source><translation>Wo sie eine eigene Tabelle hat.</translation></message>
<message><source>Treatment factor K_V</source><translation>Randschichtfaktor K_V</translation></message>
<message><source>FKM only. Peening: 1.1 to 1.2 when smooth, 1.1 to 1.5 when notched.</source><translation>Nur FKM. Kugelstrahlen: 1,1 bis 1,2 glatt, 1,1 bis 1,5 gekerbt.</translation></message>
<message><source>Width of the diffraction peak at the surface.</source><translation>Halbwertsbreite des Beugungsreflexes an der Oberfläche.</translation></message>
<message><source>Coating factor K_S</source><translation>Schutzschichtfaktor K_S</translation></message>
<message><source>FKM only; below 1 for anodised aluminium.</source><translation>Nur FKM; unter 1 für eloxiertes Aluminium.</translation></message>
<message><source>0° direction</source><translation>0°-Richtung</translation></message>
<message><source>On the part; else 0° lies along the largest principal stress.</source><translation>Am Bauteil; sonst liegt 0° in Richtung der größten Hauptspannung.</translation></message>
<message><source>Measured after cycling</source><translation>Nach der Belastung gemessen</translation></message>
<message><source>The profile has relaxed already.</source><translation>Das Profil hat sich bereits abgebaut.</translation></message>
<message><source>Apply relaxation</source><translation>Abbau ansetzen</translation></message>
<message><source>Lets the residual stress give way where the sum passes yield.</source><translation>Lässt die Eigenspannung nachgeben, wo die Summe die Streckgrenze überschreitet.</translation></message>
<message><source>Section</source><translation>Querschnitt</translation></message>
<message><source>With its thickness, gives the tension in the core.</source><translation>Ergibt mit seiner Dicke den Zug im Kern.</translation></message>
<message><source>Thickness or diameter</source><translation>Dicke oder Durchmesser</translation></message>
<message><source>Of that section.</source><translation>Jenes Querschnitts.</translation></message>
<message><source>Correct for etching</source><translation>Abtrag korrigieren</translation></message>
<message><source>Moore and Evans; needs section and thickness.</source><translation>Moore und Evans; braucht Querschnitt und Dicke.</translation></message>
<message><source>Sketch: surface stress</source><translation>Skizze: Randspannung</translation></message>
<message><source>Instead of a measured profile.</source><translation>Statt eines gemessenen Profils.</translation></message>
<message><source>Sketch: peak stress</source><translation>Skizze: Höchstwert</translation></message>
<message><source>The largest compression.</source><translation>Der größte Druck.</translation></message>
<message><source>Sketch: peak depth</source><translation>Skizze: Tiefe des Höchstwerts</translation></message>
<message><source>Depth of that peak.</source><translation>Tiefe jenes Höchstwerts.</translation></message>
<message><source>Layer depth</source><translation>Schichttiefe</translation></message>
<message><source>Where compression ends. Alone, it gives FKM's estimate for peened steel.</source><translation>Wo der Druck endet. Allein ergibt sie die FKM-Schätzung für gestrahlten Stahl.</translation></message>
<message><source>Process</source><translation>Verfahren</translation></message>
<message><source>For FKM's two-point check.</source><translation>Für den Zweipunktnachweis nach FKM.</translation></message>
<message><source>Surface hardness</source><translation>Randhärte</translation></message>
<message><source>Simulated profile</source><translation>Simuliertes Profil</translation></message>
<message><source>The profile is as uncertain as a predicted one.</source><translation>Das Profil ist so unsicher wie ein vorhergesagtes.</translation></message>
<message><source>Balancing tension</source><translation>Ausgleichender Zug</translation></message>
<message><source>From the wall's thickness in the mesh, as for any predicted layer, or from a CalculiX solve of the part.</source><translation>Aus der Wanddicke im Netz, wie bei jeder vorhergesagten Schicht, oder aus einer CalculiX-Rechnung des Bauteils.</translation></message>
<message><source>Diani 2011, measured on {0}</source><translation>Diani 2011, gemessen an {0}</translation></message>
<message><source>, corrected for etching</source><translation>, um den Abtrag korrigiert</translation></message>
<message><source>predicted from {0}</source><translation>vorhergesagt aus {0}</translation></message>
<message><source>estimated: sketched through the given points, not measured</source><translation>geschätzt: durch die angegebenen Punkte skizziert, nicht gemessen</translation></message>
<message><source>estimated: FKM's surface stress, falling to zero at the layer's depth</source><translation>geschätzt: Randspannung nach FKM, bis zur Schichttiefe auf null fallend</translation></message>
<message><source>There is no preset '{0}'. {1}</source><translation>Es gibt keine Vorgabe '{0}'. {1}</translation></message>
<message><source>Give both 'shape' and 'thickness' for the core tension and the etching correction.</source><translation>Geben Sie 'shape' und 'thickness' an, für Kernzug und Abtragskorrektur.</translation></message>
<message><source>'direction' must not be [0, 0, 0].</source><translation>'direction' darf nicht [0, 0, 0] sein.</translation></message>
<message><source>A surface has a profile, and 'almen' to predict one. Keep one of them.</source><translation>Eine Oberfläche hat ein Profil und 'almen', um eines vorherzusagen. Behalten Sie eines von beiden.</translation></message>
<message><source>'simulated' needs its 'residual_stress'.</source><translation>'simulated' braucht seine 'residual_stress'.</translation></message>
<message><source>A predicted layer was not measured. Leave 'measured_after_cycling' out.</source><translation>Eine vorhergesagte Schicht wurde nicht gemessen. Lassen Sie 'measured_after_cycling' weg.</translation></message>
<message><source>'balance' takes the place of 'shape' and 'thickness'. Keep one of them.</source><translation>'balance' ersetzt 'shape' und 'thickness'. Behalten Sie eines von beiden.</translation></message>
<message><source>A surface has a measured profile and a sketched one. Keep one of them.</source><translation>Eine Oberfläche hat ein gemessenes und ein skizziertes Profil. Behalten Sie eines.</translation></message>
<message><source>A sketched profile needs 'surface_stress' and 'zero_depth', and for a peak both its stress and depth.</source><translation>Ein skizziertes Profil braucht 'surface_stress' und 'zero_depth', und für einen Höchstwert dessen Spannung und Tiefe.</translation></message>
<message><source>'residual_stress_90' and 'correct_layer_removal' need a measured 'residual_stress'.</source><translation>'residual_stress_90' und 'correct_layer_removal' brauchen 'residual_stress' aus einer Messung.</translation></message>
<message><source>FKM estimates the peening stress for steel of known 'tensile_strength' only. Give 'surface_stress'.</source><translation>FKM schätzt die Strahleigenspannung nur für Stahl, dessen 'tensile_strength' bekannt ist. Geben Sie 'surface_stress' an.</translation></message>
<message><source>As peened</source><translation>Wie gestrahlt</translation></message>
<message><source>Counted in a check</source><translation>Im Nachweis angerechnet</translation></message>
<message><source>Weakest</source><translation>Schwächste</translation></message>
<message><source>Strongest</source><translation>Stärkste</translation></message>
<message><source>{name} has no end marker, so the solver may have stopped before its last step.</source><translation>{name} hat keine Endmarke; der Löser hat vielleicht vor seinem letzten Schritt angehalten.</translation></message>
<message><source>See that the solver finished, and that the whole file was copied.</source><translation>Prüfen Sie, ob der Löser fertig wurde und die ganze Datei kopiert ist.</translation></message>
<message><source>{name} holds only the stresses of the Zienkiewicz-Zhu estimator (ZZS), and these were used.</source><translation>{name} enthält nur die Spannungen des Zienkiewicz-Zhu-Schätzers (ZZS); diese wurden verwendet.</translation></message>
<message><source>Ask for S under *EL FILE to use the solver's own.</source><translation>Fordern Sie S unter *EL FILE an, um die des Lösers zu verwenden.</translation></message>
<message><source>{name} has '{array}' as cell data, one value for each element. The peak at the surface and the gradient below it are lost, and the mean at each node is too low in a notch.</source><translation>{name} enthält '{array}' als Zelldaten, einen Wert je Element. Die Spitze an der Oberfläche und das Gefälle darunter sind verloren, und das Knotenmittel ist in einer Kerbe zu niedrig.</translation></message>
<message><source>Export the stresses at the nodes.</source><translation>Exportieren Sie die Spannungen an den Knoten.</translation></message>
<message><source>The components of '{array}' were taken in VTK's order, xx yy zz xy yz zx, which the file does not confirm.</source><translation>Die Komponenten von '{array}' wurden in der VTK-Reihenfolge xx yy zz xy yz zx genommen, die die Datei nicht bestätigt.</translation></message>
<message><source>Set 'tensor_order' to the order that the solver wrote, or export the displacements too.</source><translation>Setzen Sie 'tensor_order' auf die Reihenfolge des Lösers, oder exportieren Sie auch die Verschiebungen.</translation></message>
<message><source>The components of '{array}' were taken in the order {order}, as only that fits the displacements.</source><translation>Die Komponenten von '{array}' wurden in der Reihenfolge {order} genommen, da nur sie zu den Verschiebungen passt.</translation></message>
<message><source>Set 'tensor_order' to state it.</source><translation>Setzen Sie 'tensor_order', um das festzuhalten.</translation></message>
<message><source>The components of '{array}' fit the displacements in the order {order}, and not in the one that was set.</source><translation>Die Komponenten von '{array}' passen in der Reihenfolge {order} zu den Verschiebungen, nicht in der eingestellten.</translation></message>
<message><source>Correct 'tensor_order', or leave it out.</source><translation>Berichtigen Sie 'tensor_order', oder lassen Sie es weg.</translation></message>
<message><source>'{array}' has no zz component, so it was taken as plane stress.</source><translation>'{array}' hat keine zz-Komponente und wurde daher als ebener Spannungszustand genommen.</translation></message>
<message><source>For plane strain or an axisymmetric model, export zz too. Else set 'tensor_order' to "{order}".</source><translation>Exportieren Sie für ebene Dehnung oder ein rotationssymmetrisches Modell auch zz. Sonst setzen Sie 'tensor_order' auf "{order}".</translation></message>
<message><source>The supports, loads and materials in {name} were not used, as {why}.</source><translation>Die Lager, Lasten und Werkstoffe in {name} wurden nicht verwendet; Grund: {why}.</translation></message>
<message><source>Solve that deck again, and keep it unchanged beside its result. Copy the two with their dates.</source><translation>Rechnen Sie diese Eingabedatei erneut, und lassen Sie sie unverändert neben ihrem Ergebnis. Kopieren Sie beide mit ihrem Datum.</translation></message>
<message><source>The result is in local axes (GLOBAL=NO), and was turned into global ones as {name} defines them.</source><translation>Das Ergebnis liegt in lokalen Achsen vor (GLOBAL=NO) und wurde in globale gedreht, wie {name} sie festlegt.</translation></message>
<message><source>Leave GLOBAL=NO out, and the result can be read without its deck.</source><translation>Lassen Sie GLOBAL=NO weg, dann ist das Ergebnis ohne seine Eingabedatei lesbar.</translation></message>
<message><source>{name} asks for stresses in local axes (GLOBAL=NO), and could not be used to turn them back.</source><translation>{name} fordert Spannungen in lokalen Achsen an (GLOBAL=NO) und ließ sich nicht nutzen, um sie zurückzudrehen.</translation></message>
<message><source>Leave GLOBAL=NO out, and solve again.</source><translation>Lassen Sie GLOBAL=NO weg, und rechnen Sie erneut.</translation></message>
<message><source>{name} has a step {number}, but the result ends before it.</source><translation>{name} hat einen Schritt {number}, aber das Ergebnis endet davor.</translation></message>
<message><source>xx yy xy</source><translation>xx yy xy</translation></message>
<message><source>File</source><translation>Datei</translation></message>
<message><source>CSV, TSV, text, xlsx or xls.</source><translation>CSV, TSV, Text, xlsx oder xls.</translation></message>
<message><source>Columns</source><translation>Spalten</translation></message>
<message><source>Header or number (from 1) of each column; 0 leaves an optional one out.</source><translation>Überschrift oder Nummer (ab 1) jeder Spalte; 0 lässt eine optionale weg.</translation></message>
<message><source>Unit of each column whose header has none.</source><translation>Einheit jeder Spalte, deren Überschrift keine nennt.</translation></message>
<message><source>Decimal mark</source><translation>Dezimalzeichen</translation></message>
<message><source>Needed only where the numbers do not tell.</source><translation>Nur nötig, wo die Zahlen es nicht verraten.</translation></message>
<message><source>The sheet of a workbook that has several tables.</source><translation>Das Blatt einer Arbeitsmappe mit mehreren Tabellen.</translation></message>
<message><source>Meanings</source><translation>Bedeutungen</translation></message>
<message><source>What a column of tests stands for, such as { stress = "range" }.</source><translation>Wofür eine Versuchsspalte steht, etwa { stress = "range" }.</translation></message>
<message><source>Study</source><translation>Studie</translation></message>
<message><source>Outcome</source><translation>Urteil</translation></message>
<message><source>Required</source><translation>Gefordert</translation></message>
<message><source>Position [mm]</source><translation>Position [mm]</translation></message>
<message><source>error</source><translation>Fehler</translation></message>
<message><source>Findings</source><translation>Befunde</translation></message>
<message><source>The tension that balances it follows from the wall at each point, and is added as a steady stress.</source><translation>Die ausgleichende Zugspannung folgt aus der Wand an jedem Punkt und wird als ruhende Spannung addiert.</translation></message>
<message><source>The stress that balances it was solved on this part, and is added as a steady stress.</source><translation>Die ausgleichende Spannung wurde an diesem Bauteil berechnet und wird als ruhende Spannung addiert.</translation></message>
<message><source>Residual stress at 0° [MPa]</source><translation>Eigenspannung bei 0° [MPa]</translation></message>
<message><source>Residual stress at 90° [MPa]</source><translation>Eigenspannung bei 90° [MPa]</translation></message>
<message><source>Hardness [HV]</source><translation>Härte [HV]</translation></message>
<message><source>One point is assessed, from its stress below the surface.</source><translation>Ein Punkt wird bewertet, anhand seiner Spannung unter der Oberfläche.</translation></message>
<message><source>The stress at the rim of a support or under a concentrated load comes from the idealisation, and grows as the mesh is refined. These places are set apart, and the surface beyond the given distance is assessed.</source><translation>Die Spannung am Rand eines Lagers oder unter einer Einzellast stammt aus der Idealisierung und wächst mit feinerem Netz. Diese Stellen sind ausgenommen; die Oberfläche jenseits des genannten Abstands wird bewertet.</translation></message>
<message><source>Set apart</source><translation>Ausgenommen</translation></message>
<message><source>Highest stress at [mm]</source><translation>Höchste Spannung bei [mm]</translation></message>
<message><source>Von Mises, solved [MPa]</source><translation>Von Mises, gerechnet [MPa]</translation></message>
<message><source>Distance [mm]</source><translation>Abstand [mm]</translation></message>
<message><source>Origin</source><translation>Herkunft</translation></message>
<message><source>The part has several materials. These are the values at hot spot 1.</source><translation>Das Bauteil hat mehrere Werkstoffe. Dies sind die Werte am Hotspot 1.</translation></message>
<message><source>Surface</source><translation>Oberfläche</translation></message>
<message><source>Nodes</source><translation>Knoten</translation></message>
<message><source>Residual stress from</source><translation>Eigenspannung aus</translation></message>
<message><source>Profile of {name}, as used</source><translation>Profil von {name}, wie verwendet</translation></message>
<message><source>Below it: {stress} MPa.</source><translation>Darunter: {stress} MPa.</translation></message>
<message><source>The residual stress field of {name} is added, as a steady stress.</source><translation>Das Eigenspannungsfeld aus {name} wird als ruhende Spannung addiert.</translation></message>
<message><source>The load is {load}.</source><translation>Last: {load}.</translation></message>
<message><source>Hot spot {rank}</source><translation>Hotspot {rank}</translation></message>
<message><source>Largest principal stress</source><translation>Größte Hauptspannung</translation></message>
<message><source>at the surface, for the solved load</source><translation>an der Oberfläche, für die gerechnete Last</translation></message>
<message><source>Relative stress gradient</source><translation>Bezogenes Spannungsgefälle</translation></message>
<message><source>the load borne over the highest load</source><translation>die ertragene Last geteilt durch die Höchstlast</translation></message>
<message><source>the amplitude borne over the amplitude applied</source><translation>ertragbare durch vorhandene Amplitude</translation></message>
<message><source>the required safety factor over this one</source><translation>geforderte durch vorhandene Sicherheit</translation></message>
<message><source>Symbol</source><translation>Zeichen</translation></message>
<message><source>Source</source><translation>Quelle</translation></message>
<message><source>These checks are comparisons. They did not set the outcome, whatever they say; the appendix has their steps.</source><translation>Diese Nachweise sind Vergleiche. Sie haben das Urteil nicht bestimmt, was immer sie ergeben; ihre Schritte stehen im Anhang.</translation></message>
<message><source>Method: {source}.</source><translation>Methode: {source}.</translation></message>
<message><source>What was assessed</source><translation>Was bewertet wurde</translation></message>
<message><source>Load and requirement</source><translation>Last und Forderung</translation></message>
<message><source>Surfaces</source><translation>Oberflächen</translation></message>
<message><source>Columns used</source><translation>Verwendete Spalten</translation></message>
<message><source>The safety factor at hot spot 1</source><translation>Die Sicherheit am Hotspot 1</translation></message>
<message><source>Other checks that decide</source><translation>Weitere maßgebende Nachweise</translation></message>
<message><source>Second opinions</source><translation>Zweitmeinungen</translation></message>
<message><source>Table</source><translation>Tabelle</translation></message>
<message><source>{quantity} from column {column} ({how})</source><translation>{quantity} aus Spalte {column} ({how})</translation></message>
<message><source>Columns used of {table}:</source><translation>Verwendete Spalten von {table}:</translation></message>
<message><source>This is not a certified FKM assessment. The FKM guideline itself was not available: its constants come from pyLife and Diani, and those marked unconfirmed from no source that could be opened. The safety factor is the amplitude borne over the amplitude applied, and holds no design margin. Only the check FKM static is a static proof.</source><translation>Dies ist kein zertifizierter FKM-Nachweis. Die FKM-Richtlinie selbst lag nicht vor: Ihre Konstanten stammen aus pyLife und von Diani, die als unbestätigt gekennzeichneten aus keiner einsehbaren Quelle. Die Sicherheit ist die ertragbare durch die vorhandene Amplitude und enthält keinen Auslegungszuschlag. Nur „FKM statisch“ ist ein statischer Nachweis.</translation></message>
<message><source>M. Diani, MSc thesis, Politecnico di Milano, 2011. G. Olmi, M. Comandini, A. Freddi, Progetto a fatica di ruote dentate ad elevate prestazioni. F. Ronchi, BSc thesis, Padova, 2012. M. Zanetello, MSc thesis, Padova, 2017.</source><translation>M. Diani, Masterarbeit, Politecnico di Milano, 2011. G. Olmi, M. Comandini, A. Freddi, Progetto a fatica di ruote dentate ad elevate prestazioni. F. Ronchi, Bachelorarbeit, Padua, 2012. M. Zanetello, Masterarbeit, Padua, 2017.</translation></message>
<message><source>FatigueWorkbench {0}</source><translation>FatigueWorkbench {0}</translation></message>
<message><source>Python {0}</source><translation>Python {0}</translation></message>
<message><source>Written on {date} with {versions}.</source><translation>Erstellt am {date} mit {versions}.</translation></message>
<message><source>This report is model-translated. In case of doubt, the English one holds.</source><translation>Dieser Bericht ist von einem Sprachmodell übersetzt. Im Zweifel gilt der englische.</translation></message>
<message><source>Second opinions, step by step</source><translation>Zweitmeinungen, Schritt für Schritt</translation></message>
<message><source>The study</source><translation>Die Studie</translation></message>
<message><source>Limits, sources and versions</source><translation>Grenzen, Quellen und Versionen</translation></message>
<message><source>Appendix {letter}: {title}</source><translation>Anhang {letter}: {title}</translation></message>
<message><source>Revision {revision}</source><translation>Revision {revision}</translation></message>
<message><source>Fatigue check of {part}</source><translation>Ermüdungsnachweis: {part}</translation></message>
<message><source>Sources and versions</source><translation>Quellen und Versionen</translation></message>
<message><source>Fatigue worksheet</source><translation>Rechenblatt Ermüdung</translation></message>
<message><source>Software</source><translation>Software</translation></message>
<message><source>Part</source><translation>Bauteil</translation></message>
<message><source>Revision</source><translation>Revision</translation></message>
<message><source>Date</source><translation>Datum</translation></message>
<message><source>Author</source><translation>Verfasser</translation></message>
<message><source>Company</source><translation>Firma</translation></message>
<message><source>Signature</source><translation>Unterschrift</translation></message>
<message><source>Checked by</source><translation>Geprüft von</translation></message>
<message><source>an endless life</source><translation>unbegrenzte Lebensdauer</translation></message>
<message><source>At this load, and with no margin, the method gives {life}.</source><translation>Bei dieser Last und ohne Zuschlag ergibt die Methode {life}.</translation></message>
<message><source>Scatter</source><translation>Streuung</translation></message>
<message><source>Treatment</source><translation>Behandlung</translation></message>
<message><source>Scope</source><translation>Umfang</translation></message>
<message><source>Only chosen faces are assessed.</source><translation>Nur ausgewählte Flächen werden bewertet.</translation></message>
<message><source>Ignored by the author, because</source><translation>Vom Verfasser ignoriert, Grund</translation></message>
<message><source>Safety factor there</source><translation>Sicherheit dort</translation></message>
<message><source>Hot spot 1 decides. A number in brackets, with a dashed line, lies behind or inside the part.</source><translation>Hotspot 1 ist maßgebend. Eine Zahl in Klammern mit gestrichelter Linie liegt hinter dem oder im Bauteil.</translation></message>
<message><source>The part with its hot spots</source><translation>Das Bauteil mit seinen Hotspots</translation></message>
<message><source>The requirement is met wherever the part was assessed, by more than the mesh error.</source><translation>Die Forderung ist überall erfüllt, wo das Bauteil bewertet wurde, um mehr als den Netzfehler.</translation></message>
<message><source>The requirement is missed, by more than the mesh error.</source><translation>Die Forderung wird verfehlt, um mehr als den Netzfehler.</translation></message>
<message><source>This number proves neither a pass nor a failure. The first finding says why, and what to do.</source><translation>Diese Zahl belegt weder Bestehen noch Versagen. Der erste Befund sagt, warum, und was zu tun ist.</translation></message>
<message><source>Steel</source><translation>Stahl</translation></message>
<message><source>Fine-grain steel</source><translation>Feinkornbaustahl</translation></message>
<message><source>Case-hardening steel</source><translation>Einsatzstahl</translation></message>
<message><source>Forged steel</source><translation>Schmiedestahl</translation></message>
<message><source>Stainless steel</source><translation>Nichtrostender Stahl</translation></message>
<message><source>Cast steel</source><translation>Stahlguss</translation></message>
<message><source>Nodular cast iron</source><translation>Gusseisen mit Kugelgraphit</translation></message>
<message><source>Malleable cast iron</source><translation>Temperguss</translation></message>
<message><source>Grey cast iron</source><translation>Grauguss</translation></message>
<message><source>Wrought aluminium</source><translation>Aluminium-Knetlegierung</translation></message>
<message><source>Cast aluminium</source><translation>Aluminiumguss</translation></message>
<message><source>Decides</source><translation>Maßgebend</translation></message>
<message><source>Comparison</source><translation>Vergleich</translation></message>
<message><source>They are welds</source><translation>Es sind Schweißnähte</translation></message>
<message><source>They are not welds</source><translation>Es sind keine Schweißnähte</translation></message>
<message><source>At a constant stress ratio</source><translation>Bei konstantem Spannungsverhältnis</translation></message>
<message><source>At a constant mean stress</source><translation>Bei konstanter Mittelspannung</translation></message>
<message><source>At a constant lowest stress</source><translation>Bei konstanter Unterspannung</translation></message>
<message><source>At a constant highest stress</source><translation>Bei konstanter Oberspannung</translation></message>
<message><source>Whichever is known</source><translation>Was bekannt ist</translation></message>
<message><source>Both</source><translation>Beide</translation></message>
<message><source>The material's</source><translation>Die des Werkstoffs</translation></message>
<message><source>FKM, through the measured limits</source><translation>FKM, durch die gemessenen Festigkeiten</translation></message>
<message><source>Morrow, by the S-N intercept</source><translation>Morrow, mit dem Achsenabschnitt der Wöhlerlinie</translation></message>
<message><source>Modified Morrow</source><translation>Morrow, modifiziert</translation></message>
<message><source>Smith, Watson and Topper</source><translation>Smith, Watson und Topper</translation></message>
<message><source>Measured Haigh points</source><translation>Gemessene Haigh-Punkte</translation></message>
<message><source>Load and residual stress</source><translation>Last und Eigenspannung</translation></message>
<message><source>Shot peening</source><translation>Kugelstrahlen</translation></message>
<message><source>Cold rolling</source><translation>Festwalzen</translation></message>
<message><source>Case hardening</source><translation>Einsatzhärten</translation></message>
<message><source>Nitriding</source><translation>Nitrieren</translation></message>
<message><source>Induction hardening</source><translation>Induktionshärten</translation></message>
<message><source>Between two factors</source><translation>Zwischen zwei Faktoren</translation></message>
<message><source>By a history</source><translation>Nach einem Lastverlauf</translation></message>
<message><source>Steady, as a preload</source><translation>Ruhend, als Vorlast</translation></message>
<message><source>About x</source><translation>Um x</translation></message>
<message><source>About y</source><translation>Um y</translation></message>
<message><source>About z</source><translation>Um z</translation></message>
<message><source>Plate</source><translation>Platte</translation></message>
<message><source>Cylinder</source><translation>Zylinder</translation></message>
<message><source>Built in</source><translation>Eingebaut</translation></message>
<message><source>Weight or light loads, from the balance</source><translation>Gewicht oder kleine Lasten, aus dem Gleichgewicht</translation></message>
<message><source>Reaction at {where}</source><translation>Reaktion bei {where}</translation></message>
<message><source>Faces about {where}</source><translation>Flächen um {where}</translation></message>
<message><source>Load at {where}</source><translation>Last bei {where}</translation></message>
<message><source>{role}, times {factor:.4g}</source><translation>{role}, mal {factor:.4g}</translation></message>
<message><source>{role}, times {low:.4g} to {high:.4g}</source><translation>{role}, mal {low:.4g} bis {high:.4g}</translation></message>
<message><source>{low} to {high} {unit}</source><translation>{low} bis {high} {unit}</translation></message>
<message><source>Force [N/mm]</source><translation>Kraft [N/mm]</translation></message>
<message><source>Moment [Nm/mm]</source><translation>Moment [Nm/mm]</translation></message>
<message><source>Force [N]</source><translation>Kraft [N]</translation></message>
<message><source>Moment [Nm]</source><translation>Moment [Nm]</translation></message>
<message><source>and {count} more</source><translation>und {count} weitere</translation></message>
<message><source>Pressure [MPa]</source><translation>Druck [MPa]</translation></message>
<message><source>Rows with a position are measured from the result; a moment is about that position.</source><translation>Zeilen mit einer Position sind aus dem Ergebnis ermittelt; ein Moment bezieht sich auf diese Position.</translation></message>
<message><source>A negative pressure pulls.</source><translation>Ein negativer Druck zieht.</translation></message>
<message><source>≈ marks a load or support that borders the other.</source><translation>≈ kennzeichnet Last und Lager, die aneinandergrenzen.</translation></message>
<message><source>The model has symmetry planes: forces and moments are those on the modelled part.</source><translation>Das Modell hat Symmetrieebenen: Kräfte und Momente sind die am modellierten Teil.</translation></message>
<message><source>The forces of a solve could not be measured: that needs displacements and a linear elastic material.</source><translation>Die Kräfte einer Rechnung ließen sich nicht ermitteln: Dazu braucht es Verschiebungen und einen linear-elastischen Werkstoff.</translation></message>
<message><source>The forces behind these stresses are not on record.</source><translation>Die Kräfte hinter diesen Spannungen sind nicht festgehalten.</translation></message>
<message><source>required</source><translation>gefordert</translation></message>
<message><source>Safety factor by {method}</source><translation>Sicherheit nach {method}</translation></message>
<message><source>not assessed</source><translation>nicht bewertet</translation></message>
<message><source>cut face</source><translation>Schnitt</translation></message>
<message><source>Hot spot 1</source><translation>Hotspot 1</translation></message>
<message><source>Hot spot 1, with the part cut open</source><translation>Hotspot 1, Bauteil aufgeschnitten</translation></message>
<message><source>Estimated inputs</source><translation>Geschätzte Eingaben</translation></message>
<message><source>From the comparisons, which do not set the outcome</source><translation>Aus den Vergleichen, die das Urteil nicht bestimmen</translation></message>
<message><source>Ignored, with the safety factor there</source><translation>Ignoriert, mit der Sicherheit dort</translation></message>
<message><source>Warnings</source><translation>Warnungen</translation></message>
<message><source>✔ pass</source><translation>✔ bestanden</translation></message>
<message><source>? unproven</source><translation>? nicht belegt</translation></message>
<message><source>– not run</source><translation>– nicht ausgeführt</translation></message>
<message><source>Blocking</source><translation>Sperrend</translation></message>
<message><source>Caution</source><translation>Vorsicht</translation></message>
<message><source>Note</source><translation>Hinweis</translation></message>
<message><source>yes</source><translation>ja</translation></message>
<message><source>no</source><translation>nein</translation></message>
<message><source>at {where}</source><translation>bei {where}</translation></message>
<message><source>{count} cycles</source><translation>{count} Lastspiele</translation></message>
<message><source>{count} passes</source><translation>{count} Durchläufe</translation></message>
<message><source>the highest load</source><translation>die Höchstlast</translation></message>
<message><source>{life} at {survival:g} % survival</source><translation>{life} bei {survival:g} % Überlebenswahrscheinlichkeit</translation></message>
<message><source>{outcome}: no assessed point has a finite safety factor.</source><translation>{outcome}: Kein bewerteter Punkt hat eine endliche Sicherheit.</translation></message>
<message><source>{outcome}: safety factor {value}; {required:g} is required.</source><translation>{outcome}: Sicherheit {value}; gefordert ist {required:g}.</translation></message>
<message><source>By {method}, for {life}. Load: {load}.</source><translation>Nach {method}, für {life}. Last: {load}.</translation></message>
<message><source>Untreated, the safety factor would be {value}. The treatment changes it by {gain:+.0%}.</source><translation>Unbehandelt wäre die Sicherheit {value}. Die Behandlung ändert sie um {gain:+.0%}.</translation></message>
<message><source>No band is given, as only Recommended has one.</source><translation>Kein Streuband; nur die empfohlene Methode hat eines.</translation></message>
<message><source>Nine tests in ten would give {low} to {high}.</source><translation>Neun von zehn Versuchen ergäben {low} bis {high}.</translation></message>
<message><source>endless</source><translation>unbegrenzt</translation></message>
<message><source>singular: {kind}</source><translation>singulär: {kind}</translation></message>
<message><source>{error}, {count:.1f} per radius</source><translation>{error}, {count:.1f} je Radius</translation></message>
<message><source>decides</source><translation>maßgebend</translation></message>
<message><source>comparison</source><translation>Vergleich</translation></message>
<message><source>Verdict</source><translation>Urteil</translation></message>
<message><source>Survival [%]</source><translation>Überleben [%]</translation></message>
<message><source>Unpeened</source><translation>Ungestrahlt</translation></message>
<message><source>Life [cycles]</source><translation>Lebensdauer [Lastspiele]</translation></message>
<message><source>Life [passes]</source><translation>Lebensdauer [Durchläufe]</translation></message>
<message><source>Critical point [mm]</source><translation>Kritischer Punkt [mm]</translation></message>
<message><source>Stress, solved [MPa]</source><translation>Spannung, gerechnet [MPa]</translation></message>
<message><source>Gradient [1/mm]</source><translation>Gefälle [1/mm]</translation></message>
<message><source>Mesh error</source><translation>Netzfehler</translation></message>
<message><source>Safety</source><translation>Sicherheit</translation></message>
<message><source>Util.</source><translation>Ausl.</translation></message>
<message><source>untreated</source><translation>unbehandelt</translation></message>
<message><source>symmetry plane</source><translation>Symmetrieebene</translation></message>
<message><source>support</source><translation>Lager</translation></message>
<message><source>loaded face</source><translation>belastete Fläche</translation></message>
<message><source>{what} about {where}</source><translation>{what} um {where}</translation></message>
<message><source>Not assessed: {places}.</source><translation>Nicht bewertet: {places}.</translation></message>
<message><source>No face is left out.</source><translation>Keine Fläche ist ausgelassen.</translation></message>
<message><source>Largest principal stress [MPa]</source><translation>Größte Hauptspannung [MPa]</translation></message>
<message><source>Von Mises stress [MPa]</source><translation>Von-Mises-Spannung [MPa]</translation></message>
<message><source>Relative gradient [1/mm]</source><translation>Bezogenes Gefälle [1/mm]</translation></message>
<message><source>Line average [MPa]</source><translation>Linienmittel [MPa]</translation></message>
<message><source>Line average, von Mises [MPa]</source><translation>Linienmittel, von Mises [MPa]</translation></message>
<message><source>Stress at the line's end [MPa]</source><translation>Spannung am Linienende [MPa]</translation></message>
<message><source>Mean SED [MJ/m³]</source><translation>Mittlere SED [MJ/m³]</translation></message>
<message><source>Opening angle [°]</source><translation>Öffnungswinkel [°]</translation></message>
<message><source>Notch radius [mm]</source><translation>Kerbradius [mm]</translation></message>
<message><source>Elements per radius</source><translation>Elemente je Radius</translation></message>
<message><source>Estimated relative error</source><translation>Geschätzter relativer Fehler</translation></message>
<message><source>Reading the result and finding its surface</source><translation>Das Ergebnis wird gelesen und seine Oberfläche gesucht</translation></message>
<message><source>Done</source><translation>Fertig</translation></message>
<message><source>{0} values</source><translation>{0} Werte</translation></message>
<message><source>The head of the report.</source><translation>Der Kopf des Berichts.</translation></message>
<message><source>Distortion</source><translation>Verzug</translation></message>
<message><source>Displacement [µm]</source><translation>Verschiebung [µm]</translation></message>
<message><source>Largest displacement</source><translation>Größte Verschiebung</translation></message>
<message><source>Most stressed peened point</source><translation>Höchstbeanspruchter gestrahlter Punkt</translation></message>
<message><source>Change of the residual stress there</source><translation>Änderung der Eigenspannung dort</translation></message>
<message><source>Tension below the layer there</source><translation>Zug unter der Schicht dort</translation></message>
<message><source>Residual stress at that point</source><translation>Eigenspannung an diesem Punkt</translation></message>
<message><source>On this part</source><translation>An diesem Bauteil</translation></message>
<message><source>On a thick, flat piece</source><translation>An einem dicken, ebenen Stück</translation></message>
<message><source>The part lies free, but for its planes of symmetry. Supported faces count as not peened.</source><translation>Das Bauteil liegt frei, bis auf seine Symmetrieebenen. Gelagerte Flächen gelten als nicht gestrahlt.</translation></message>
<message><source>With a predicted layer, the true distortion may be half or twice this.</source><translation>Bei einer vorhergesagten Schicht kann der wahre Verzug halb oder doppelt so groß sein.</translation></message>
<message><source>Distortion and balancing tension</source><translation>Verzug und ausgleichender Zug</translation></message>
<message><source>the layer's inelastic strain on the part, solved by CalculiX</source><translation>die inelastische Dehnung der Schicht am Bauteil, gerechnet mit CalculiX</translation></message>
<message><source>This worksheet needs a 'result' with a peened surface.</source><translation>Dieses Arbeitsblatt braucht ein 'result' mit einer gestrahlten Oberfläche.</translation></message>
<message><source>Fatigue limit</source><translation>Dauerfestigkeit</translation></message>
<message><source>Axial amplitude at R = −1.</source><translation>Axiale Amplitude bei R = −1.</translation></message>
<message><source>Stress concentration K_t</source><translation>Formzahl K_t</translation></message>
<message><source>On the net section.</source><translation>Auf den Nettoquerschnitt bezogen.</translation></message>
<message><source>Steel if left out.</source><translation>Ohne Angabe Stahl.</translation></message>
<message><source>The kind of nominal stress.</source><translation>Die Art der Nennspannung.</translation></message>
<message><source>Notch</source><translation>Kerbe</translation></message>
<message><source>A row of FKM's table of gradients.</source><translation>Eine Zeile der FKM-Tabelle der Spannungsgefälle.</translation></message>
<message><source>Notch depth</source><translation>Kerbtiefe</translation></message>
<message><source>Net diameter or width</source><translation>Nettodurchmesser oder -breite</translation></message>
<message><source>Notch gradient</source><translation>Gefälle der Kerbe</translation></message>
<message><source>Instead of the table's.</source><translation>Statt dem der Tabelle.</translation></message>
<message><source>1 is polished.</source><translation>1 ist poliert.</translation></message>
<message><source>1 is untreated.</source><translation>1 ist unbehandelt.</translation></message>
<message><source>Below 1 for anodised aluminium.</source><translation>Unter 1 für eloxiertes Aluminium.</translation></message>
<message><source>Nominal amplitude</source><translation>Nennamplitude</translation></message>
<message><source>For a safety factor.</source><translation>Für eine Sicherheit.</translation></message>
<message><source>Nominal mean stress</source><translation>Nennmittelspannung</translation></message>
<message><source>Of the load.</source><translation>Der Last.</translation></message>
<message><source>What stays constant as the load grows.</source><translation>Was bei wachsender Last konstant bleibt.</translation></message>
<message><source>Neuber's length</source><translation>Neuber-Länge</translation></message>
<message><source>a*, of the material.</source><translation>a*, des Werkstoffs.</translation></message>
<message><source>Peterson's length</source><translation>Peterson-Länge</translation></message>
<message><source>a′, of the material.</source><translation>a′, des Werkstoffs.</translation></message>
<message><source>Depth</source><translation>Tiefe</translation></message>
<message><source>Of the crack or notch.</source><translation>Des Risses oder der Kerbe.</translation></message>
<message><source>Shape factor</source><translation>Geometriefaktor</translation></message>
<message><source>K/(σ√(πa)) of a crack that deep.</source><translation>K/(σ√(πa)) eines so tiefen Risses.</translation></message>
<message><source>0 is a crack.</source><translation>0 ist ein Riss.</translation></message>
<message><source>Hardness</source><translation>Härte</translation></message>
<message><source>Vickers.</source><translation>Vickers.</translation></message>
<message><source>Projected across the stress.</source><translation>Quer zur Spannung projiziert.</translation></message>
<message><source>Stress ratio R</source><translation>Spannungsverhältnis R</translation></message>
<message><source>At the defect.</source><translation>Am Defekt.</translation></message>
<message><source>Treated over untreated.</source><translation>Behandelt durch unbehandelt.</translation></message>
<message><source>Material limit σ_W</source><translation>Werkstoffwechselfestigkeit σ_W</translation></message>
<message><source>Notch gradient G(r)</source><translation>Gefälle der Kerbe G(r)</translation></message>
<message><source>Support n(r)</source><translation>Stützzahl n(r)</translation></message>
<message><source>Support n(d)</source><translation>Stützzahl n(d)</translation></message>
<message><source>Notch factor K_f</source><translation>Kerbwirkungszahl K_f</translation></message>
<message><source>Roughness factor K_R</source><translation>Rauheitsfaktor K_R</translation></message>
<message><source>Design factor K_WK</source><translation>Konstruktionsfaktor K_WK</translation></message>
<message><source>Nominal limit at R = −1</source><translation>Nennfestigkeit bei R = −1</translation></message>
<message><source>Mean stress factor K_AK</source><translation>Mittelspannungsfaktor K_AK</translation></message>
<message><source>The gradient is above {0:g}/mm, outside FKM's range; the support at that value was used.</source><translation>Das Gefälle liegt über {0:g}/mm, außerhalb des FKM-Bereichs; die Stützzahl bei diesem Wert wurde verwendet.</translation></message>
<message><source>No notch or gradient is given, so the notch gets no support.</source><translation>Weder Kerbe noch Gefälle ist angegeben, die Kerbe erhält daher keine Stützwirkung.</translation></message>
<message><source>K_V is above FKM's range for peening, 1.1 to 1.5.</source><translation>K_V liegt über dem FKM-Bereich für Kugelstrahlen, 1,1 bis 1,5.</translation></message>
<message><source>The surface counts as polished.</source><translation>Die Oberfläche gilt als poliert.</translation></message>
<message><source>The radius is below {0}'s length. Such a notch acts as a crack; use 'sharp-notch'.</source><translation>Der Radius liegt unter der Länge nach {0}. Eine solche Kerbe wirkt wie ein Riss; verwenden Sie 'sharp-notch'.</translation></message>
<message><source>Nominal limit by {0}</source><translation>Nennfestigkeit nach {0}</translation></message>
<message><source>Threshold of the notch</source><translation>Schwellenwert der Kerbe</translation></message>
<message><source>Gross amplitude at R = −1</source><translation>Bruttoamplitude bei R = −1</translation></message>
<message><source>The model was tested on steel for K_t from 3 to 30; yours is outside that range or not given.</source><translation>Das Modell wurde an Stahl für K_t von 3 bis 30 geprüft; Ihr Wert liegt außerhalb oder fehlt.</translation></message>
<message><source>Kitagawa diagram</source><translation>Kitagawa-Diagramm</translation></message>
<message><source>Crack depth [mm]</source><translation>Risstiefe [mm]</translation></message>
<message><source>El Haddad</source><translation>El Haddad</translation></message>
<message><source>Plain limit and long crack</source><translation>Glatte Probe und langer Riss</translation></message>
<message><source>Critical distance L</source><translation>Kritische Distanz L</translation></message>
<message><source>Depth where the two lines meet</source><translation>Tiefe, in der sich beide Linien treffen</translation></message>
<message><source>Amplitude borne with that crack</source><translation>Mit diesem Riss ertragbare Amplitude</translation></message>
<message><source>This crack</source><translation>Dieser Riss</translation></message>
<message><source>The defect is harmless: the plain limit of 1.6·HV governs.</source><translation>Der Defekt ist harmlos: Maßgebend ist die Dauerfestigkeit 1,6·HV.</translation></message>
<message><source>FKM with nominal stress</source><translation>FKM mit Nennspannung</translation></message>
<message><source>Diani 2.4.1</source><translation>Diani 2.4.1</translation></message>
<message><source>Notch factor by Neuber and Peterson</source><translation>Kerbwirkungszahl nach Neuber und Peterson</translation></message>
<message><source>Diani 2.8, 2.9</source><translation>Diani 2.8, 2.9</translation></message>
<message><source>Sharp notch by Atzori, Lazzarin and Meneghetti</source><translation>Scharfe Kerbe nach Atzori, Lazzarin und Meneghetti</translation></message>
<message><source>Diani 2.1 to 2.3</source><translation>Diani 2.1 bis 2.3</translation></message>
<message><source>El Haddad; Diani 2.2</source><translation>El Haddad; Diani 2.2</translation></message>
<message><source>Surface defect by Murakami</source><translation>Oberflächendefekt nach Murakami</translation></message>
<message><source>Diani 2.4 to 2.7</source><translation>Diani 2.4 bis 2.7</translation></message>
<message><source>FKM's table has no gradient for shear at a {0}. Give 'gradient'.</source><translation>Die FKM-Tabelle hat für Schub an dieser Kerbe ({0}) kein Gefälle. Geben Sie 'gradient' an.</translation></message>
<message><source>A notch needs its 'stress_concentration'.</source><translation>Eine Kerbe braucht 'stress_concentration'.</translation></message>
<message><source>This worksheet needs 'neuber_length' or 'peterson_length'.</source><translation>Dieses Rechenblatt braucht 'neuber_length' oder 'peterson_length'.</translation></message>
<message><source>, less the mean to the amplitude</source><translation>, abzüglich der Mittelspannung zur Amplitude</translation></message>
<message><source>{0} needs a column 'stress_ratio' or 'mean_mpa'.</source><translation>{0} braucht eine Spalte 'stress_ratio' oder 'mean_mpa'.</translation></message>
<message><source>{0} has a stress ratio of 1, which has no amplitude.</source><translation>{0} hat ein Spannungsverhältnis von 1, das keine Amplitude hat.</translation></message>
<message><source>Columns stress_mpa and result (X/O, 1/0 or words), in the order of testing.</source><translation>Spalten stress_mpa und result (X/O, 1/0 oder Wörter), in der Reihenfolge der Versuche.</translation></message>
<message><source>Kind of test</source><translation>Versuchsart</translation></message>
<message><source>Which limit of the material it gives; all but pulsating are at R = −1.</source><translation>Welche Werkstofffestigkeit sie liefert; alle außer schwellend gelten bei R = −1.</translation></message>
<message><source>Stress ratio</source><translation>Spannungsverhältnis</translation></message>
<message><source>R, where the table does not give it.</source><translation>R, wo die Tabelle es nicht angibt.</translation></message>
<message><source>Columns cycles and stress_mpa, and optionally runout or result.</source><translation>Spalten cycles und stress_mpa, optional runout oder result.</translation></message>
<message><source>Strength at</source><translation>Festigkeit bei</translation></message>
<message><source>The life for the strength.</source><translation>Die Lastspielzahl für die Festigkeit.</translation></message>
<message><source>Run-out from</source><translation>Durchläufer ab</translation></message>
<message><source>Tests this long did not fail.</source><translation>So lange Versuche sind nicht gebrochen.</translation></message>
<message><source>as in the table</source><translation>wie in der Tabelle</translation></message>
<message><source>The strengths are maxima, as the table has them. Set 'stress_ratio' for amplitudes.</source><translation>Die Festigkeiten sind Oberspannungen, wie in der Tabelle. Setzen Sie 'stress_ratio' für Amplituden.</translation></message>
<message><source>The tests' mean stress is not that of the {0} limit, so they give the material no value.</source><translation>Die Mittelspannung der Versuche ist nicht die dieser Festigkeit ({0}); sie liefern dem Werkstoff keinen Wert.</translation></message>
<message><source>Slope k, least squares</source><translation>Neigung k, kleinste Quadrate</translation></message>
<message><source>At a life of</source><translation>Bei einer Lebensdauer von</translation></message>
<message><source>Strength ({0}) at {1} % survival</source><translation>Festigkeit ({0}) bei {1} % Überleben</translation></message>
<message><source>Scatter index T_σ</source><translation>Streuspanne T_σ</translation></message>
<message><source>Failures</source><translation>Brüche</translation></message>
<message><source>Run-outs</source><translation>Durchläufer</translation></message>
<message><source>Slope, maximum likelihood with run-outs</source><translation>Neigung, Maximum Likelihood mit Durchläufern</translation></message>
<message><source>Strength, maximum likelihood</source><translation>Festigkeit, Maximum Likelihood</translation></message>
<message><source>Scatter index, maximum likelihood</source><translation>Streuspanne, Maximum Likelihood</translation></message>
<message><source>Stress at which half run out</source><translation>Spannung, bei der die Hälfte durchläuft</translation></message>
<message><source>Only {0} tests failed, too few for a reliable slope and scatter.</source><translation>Nur {0} Proben sind gebrochen, zu wenige für verlässliche Neigung und Streuung.</translation></message>
<message><source>{0:,.0f} cycles lie outside the tested {1:,.0f} to {2:,.0f}, so the strength is extrapolated.</source><translation>{0:,.0f} Lastspiele liegen außerhalb der geprüften {1:,.0f} bis {2:,.0f}; die Festigkeit ist extrapoliert.</translation></message>
<message><source>Failure</source><translation>Bruch</translation></message>
<message><source>Run-out</source><translation>Durchläufer</translation></message>
<message><source>{0} % survival</source><translation>{0} % Überleben</translation></message>
<message><source>Fatigue limit ({0})</source><translation>Dauerfestigkeit ({0})</translation></message>
<message><source>Standard deviation (Dixon-Mood)</source><translation>Standardabweichung (Dixon-Mood)</translation></message>
<message><source>Staircase</source><translation>Treppenstufen</translation></message>
<message><source>Test</source><translation>Versuch</translation></message>
<message><source>Dixon</source><translation>Dixon</translation></message>
<message><source>S-N curve from tests</source><translation>Wöhlerlinie aus Versuchen</translation></message>
<message><source>log N on log S, with a log-normal scatter</source><translation>log N über log S, mit log-normaler Streuung</translation></message>
<message><source>Staircase test</source><translation>Treppenstufenversuch</translation></message>
<message><source>Dixon; Dixon and Mood; Hodges and Rosenblatt (Diani 3.1, 4.3)</source><translation>Dixon; Dixon und Mood; Hodges und Rosenblatt (Diani 3.1, 4.3)</translation></message>
<message><source>{0} has tests at several stress ratios, which lie on no one curve. Keep those of one ratio, or use the worksheet 'walker'. If a column only looks like a ratio or a mean, leave it out with 'columns'.</source><translation>{0} enthält Versuche bei mehreren Spannungsverhältnissen, die nicht auf einer Linie liegen. Behalten Sie die eines Verhältnisses, oder verwenden Sie das Rechenblatt 'walker'. Sieht eine Spalte nur wie ein Verhältnis oder eine Mittelspannung aus, lassen Sie sie mit 'columns' weg.</translation></message>
<message><source>Columns cycles, amplitude_mpa, and stress_ratio or mean_mpa. Without cycles: limits at one life.</source><translation>Spalten cycles, amplitude_mpa und stress_ratio oder mean_mpa. Ohne cycles: Festigkeiten bei einer Lebensdauer.</translation></message>
<message><source>For Goodman and Gerber.</source><translation>Für Goodman und Gerber.</translation></message>
<message><source>True fracture strength</source><translation>Wahre Bruchspannung</translation></message>
<message><source>For Morrow.</source><translation>Für Morrow.</translation></message>
<message><source>Columns cycles, strain_amplitude, amplitude_mpa and optionally mean_mpa.</source><translation>Spalten cycles, strain_amplitude, amplitude_mpa und optional mean_mpa.</translation></message>
<message><source>Least plastic strain</source><translation>Kleinste plastische Dehnung</translation></message>
<message><source>Smaller ones are mostly scatter.</source><translation>Kleinere sind vor allem Streuung.</translation></message>
<message><source>Walker's exponent γ</source><translation>Walker-Exponent γ</translation></message>
<message><source>Walker's fit</source><translation>Anpassung nach Walker</translation></message>
<message><source>Equivalent amplitude [MPa]</source><translation>Äquivalente Amplitude [MPa]</translation></message>
<message><source>Tests</source><translation>Versuche</translation></message>
<message><source>Fit</source><translation>Anpassung</translation></message>
<message><source>Only {0} tests, too few for three reliable constants.</source><translation>Nur {0} Versuche, zu wenige für drei verlässliche Konstanten.</translation></message>
<message><source>Limit at R = −1</source><translation>Festigkeit bei R = −1</translation></message>
<message><source>The table has no cycles, so its rows were taken as fatigue limits at one life.</source><translation>Die Tabelle hat keine Lastspiele; ihre Zeilen gelten als Dauerfestigkeiten bei einer Lebensdauer.</translation></message>
<message><source>Mean stress [MPa]</source><translation>Mittelspannung [MPa]</translation></message>
<message><source>γ = {0:.2f} lies far outside the 0.4 to 0.8 that metals show. Check the tests.</source><translation>γ = {0:.2f} liegt weit außerhalb der 0,4 bis 0,8, die Metalle zeigen. Prüfen Sie die Versuche.</translation></message>
<message><source>Best model</source><translation>Bestes Modell</translation></message>
<message><source>Ranking</source><translation>Rangfolge</translation></message>
<message><source>Model</source><translation>Modell</translation></message>
<message><source>Factor in life</source><translation>Faktor in der Lebensdauer</translation></message>
<message><source>Tests over the zero-mean curve</source><translation>Versuche bezogen auf die Linie ohne Mittelspannung</translation></message>
<message><source>Amplitude over that at zero mean</source><translation>Amplitude durch die bei Mittelspannung null</translation></message>
<message><source>Walker's exponent is fitted to these same tests, which flatters it.</source><translation>Der Walker-Exponent ist an dieselben Versuche angepasst, was ihn begünstigt.</translation></message>
<message><source>Give 'tensile_strength' and 'fracture_strength' to rank Goodman, Gerber and Morrow too.</source><translation>Geben Sie 'tensile_strength' und 'fracture_strength' an, um auch Goodman, Gerber und Morrow einzureihen.</translation></message>
<message><source>The mean stress hardly varies, so the curve holds for that mean only.</source><translation>Die Mittelspannung ändert sich kaum; die Linie gilt nur für diese.</translation></message>
<message><source>Strain-life curve</source><translation>Dehnungswöhlerlinie</translation></message>
<message><source>Cycles at zero mean stress</source><translation>Lastspiele bei Mittelspannung null</translation></message>
<message><source>Elastic part</source><translation>Elastischer Anteil</translation></message>
<message><source>Walker's exponent from tests</source><translation>Walker-Exponent aus Versuchen</translation></message>
<message><source>Ronchi 2.2</source><translation>Ronchi 2.2</translation></message>
<message><source>Mean stress models ranked</source><translation>Rangfolge der Mittelspannungsmodelle</translation></message>
<message><source>Ronchi 2.4</source><translation>Ronchi 2.4</translation></message>
<message><source>Strain-life and cyclic curves from tests</source><translation>Dehnungswöhlerlinie und zyklische Kurve aus Versuchen</translation></message>
<message><source>Ronchi 3.2</source><translation>Ronchi 3.2</translation></message>
<message><source>{0} has the highest strain. Give the strain's amplitude or range.</source><translation>{0} enthält die höchste Dehnung. Geben Sie Amplitude oder Schwingbreite der Dehnung an.</translation></message>
<message><source>All tests are run-outs, so they give no curve. Test at higher stresses.</source><translation>Alle Versuche sind Durchläufer und ergeben keine Linie. Prüfen Sie bei höheren Spannungen.</translation></message>
<message><source>The ranking needs three or more tests at zero mean stress, and two or more at another.</source><translation>Die Rangfolge braucht mindestens drei Versuche bei Mittelspannung null und zwei bei einer anderen.</translation></message>
<message><source>A strain amplitude of {0:g} is not plausible. If it is in per cent, put % in the header.</source><translation>Eine Dehnungsamplitude von {0:g} ist nicht plausibel. Ist sie in Prozent, schreiben Sie % in die Überschrift.</translation></message>
<message><source>Only {0} tests have a plastic strain above {1:g}; the fit needs three.</source><translation>Nur {0} Versuche haben eine plastische Dehnung über {1:g}; die Anpassung braucht drei.</translation></message>
<message><source>0.3 if left out.</source><translation>Ohne Angabe 0,3.</translation></message>
<message><source>Plane stress</source><translation>Ebener Spannungszustand</translation></message>
<message><source>Else plane strain.</source><translation>Sonst ebene Dehnung.</translation></message>
<message><source>NSIF range at the limit</source><translation>NSIF-Schwingbreite an der Grenze</translation></message>
<message><source>ΔK₁ in MPa·mm^(1 − λ), for the control radius.</source><translation>ΔK₁ in MPa·mm^(1 − λ), für den Kontrollradius.</translation></message>
<message><source>Plain fatigue range</source><translation>Schwingbreite der glatten Probe</translation></message>
<message><source>Δσ at the same life and stress ratio.</source><translation>Δσ bei gleicher Lebensdauer und gleichem Spannungsverhältnis.</translation></message>
<message><source>A point on the sharp edge; else the most stressed one.</source><translation>Ein Punkt auf der scharfen Kante; sonst der höchstbeanspruchte.</translation></message>
<message><source>Radius</source><translation>Radius</translation></message>
<message><source>Of the sector for the SED; else four elements.</source><translation>Des Sektors für die SED; sonst vier Elemente.</translation></message>
<message><source>Whose length is wanted. The study's load must be the specimen's fatigue limit.</source><translation>Deren Länge gesucht ist. Die Last der Studie muss die Dauerfestigkeit der Probe sein.</translation></message>
<message><source>K₁ from the stress on the bisector</source><translation>K₁ aus der Spannung auf der Winkelhalbierenden</translation></message>
<message><source>The stress on the bisector does not follow Williams's slope, so K₁ from it is unreliable. Refine the mesh at the tip.</source><translation>Die Spannung auf der Winkelhalbierenden folgt nicht der Neigung nach Williams; K₁ daraus ist unzuverlässig. Verfeinern Sie das Netz an der Spitze.</translation></message>
<message><source>Opening stress on the bisector</source><translation>Öffnungsspannung auf der Winkelhalbierenden</translation></message>
<message><source>Mesh</source><translation>Netz</translation></message>
<message><source>The mesh is too coarse to read K₁ from the stress on the bisector.</source><translation>Das Netz ist zu grob, um K₁ aus der Spannung auf der Winkelhalbierenden zu lesen.</translation></message>
<message><source>K₁ from the SED needs displacements and a linear, uniform material.</source><translation>K₁ aus der SED braucht Verschiebungen und einen linearen, einheitlichen Werkstoff.</translation></message>
<message><source>K₁ from the SED within {0:.3g} mm</source><translation>K₁ aus der SED innerhalb von {0:.3g} mm</translation></message>
<message><source>The elements at the tip are larger than the radius. Refine the mesh.</source><translation>Die Elemente an der Spitze sind größer als der Radius. Verfeinern Sie das Netz.</translation></message>
<message><source>At this angle sliding is singular too. K₁ from the SED counts all of the energy as opening.</source><translation>Bei diesem Winkel ist auch das Gleiten singulär. K₁ aus der SED zählt die ganze Energie als Öffnung.</translation></message>
<message><source>It rests on estimates of {0}.</source><translation>Sie beruht auf Schätzungen von {0}.</translation></message>
<message><source>Williams's constants and the control radius</source><translation>Williams-Konstanten und Kontrollradius</translation></message>
<message><source>Zanetello 2.2, 2.3; Lazzarin and Zambardi</source><translation>Zanetello 2.2, 2.3; Lazzarin und Zambardi</translation></message>
<message><source>NSIF of a sharp edge, for the solved load</source><translation>NSIF einer scharfen Kante, für die gerechnete Last</translation></message>
<message><source>Gross and Mendelson; Zanetello 2.2</source><translation>Gross und Mendelson; Zanetello 2.2</translation></message>
<message><source>Material length from a notched specimen</source><translation>Werkstofflänge aus einer Kerbprobe</translation></message>
<message><source>the length at which the safety factor is 1</source><translation>die Länge, bei der die Sicherheit 1 ist</translation></message>
<message><source>The model has no sharp re-entrant edge, so it has no NSIF.</source><translation>Das Modell hat keine scharfe Innenkante und daher keinen NSIF.</translation></message>
<message><source>A calibration needs a specimen of one material. Leave the [[body]] tables out.</source><translation>Eine Kalibrierung braucht eine Probe aus einem Werkstoff. Lassen Sie die Tabellen [[body]] weg.</translation></message>
<message><source>Even the peak stress is borne under this load, so it gives no length. The load must be the notched specimen's fatigue limit.</source><translation>Selbst die Spitzenspannung wird bei dieser Last ertragen, sie ergibt daher keine Länge. Die Last muss die Dauerfestigkeit der Kerbprobe sein.</translation></message>
<message><source>No length up to 8 mm explains this limit. Check the load and the plain fatigue limit.</source><translation>Keine Länge bis 8 mm erklärt diese Festigkeit. Prüfen Sie die Last und die Dauerfestigkeit der glatten Probe.</translation></message>
<message><source>1 or yes is a failure</source><translation>1 oder ja ist ein Bruch</translation></message>
<message><source>1 or yes is a run-out</source><translation>1 oder ja ist ein Durchläufer</translation></message>
<message><source>as stated</source><translation>wie angegeben</translation></message>
<message><source>by the header</source><translation>laut Überschrift</translation></message>
<message><source>as the tests show</source><translation>wie die Versuche zeigen</translation></message>
<message><source>suggests that {0}, and the tests show the opposite</source><translation>legt nahe: {0}; die Versuche zeigen das Gegenteil</translation></message>
<message><source>does not tell</source><translation>verrät es nicht</translation></message>
<message><source>failure or run-out, in words</source><translation>Bruch oder Durchläufer, in Worten</translation></message>
<message><source>; run-outs from {0:,.0f}</source><translation>; Durchläufer ab {0:,.0f}</translation></message>
<message><source>A test ended at exactly {0:,.0f} cycles, as if it was stopped, so those as long count as run-outs. Add a column 'result' to say otherwise.</source><translation>Ein Versuch endete bei genau {0:,.0f} Lastspielen, als wäre er abgebrochen worden; so lange Versuche gelten daher als Durchläufer. Ergänzen Sie eine Spalte 'result', wenn es anders ist.</translation></message>
<message><source>The remarks in '{0}' mark {1} run-outs.</source><translation>Die Bemerkungen in '{0}' kennzeichnen {1} Durchläufer.</translation></message>
<message><source>{0}: is 1 a failure or a run-out in '{1}'? The header {2}. Say it with 'meanings' (--meaning result={3}, or result={4}).</source><translation>{0}: Ist 1 in '{1}' ein Bruch oder ein Durchläufer? Die Überschrift {2}. Geben Sie es mit 'meanings' an (--meaning result={3} oder result={4}).</translation></message>
<message><source>{0}, line {1}: '{2}' is no outcome. Write X, 1 or failure; or O, 0 or run-out.</source><translation>{0}, Zeile {1}: '{2}' ist kein Versuchsausgang. Schreiben Sie X, 1 oder failure; oder O, 0 oder run-out.</translation></message>
<message><source>{0}: does '{1}' mark run-outs? It sets the longest tests apart. Head it 'failed' or 'runout', choose it with 'columns' (--column result=NUMBER), or leave it out (--column result=0).</source><translation>{0}: Kennzeichnet '{1}' Durchläufer? Die Spalte hebt die längsten Versuche ab. Überschreiben Sie sie mit 'failed' oder 'runout', wählen Sie sie mit 'columns' (--column result=NUMMER), oder lassen Sie sie weg (--column result=0).</translation></message>
<message><source>Else the material's.</source><translation>Sonst die des Werkstoffs.</translation></message>
<message><source>Yield strength</source><translation>Streckgrenze</translation></message>
<message><source>Of a hardened case, in place of the strengths.</source><translation>Einer gehärteten Randschicht, anstelle der Festigkeiten.</translation></message>
<message><source>Optional: a profile measured after this process, to calibrate on.</source><translation>Optional: ein nach diesem Prozess gemessenes Profil zum Kalibrieren.</translation></message>
<message><source>Impacts</source><translation>Einschläge</translation></message>
<message><source>One takes up to a minute, and a patch some minutes.</source><translation>Einer dauert bis zu einer Minute, ein Feld einige Minuten.</translation></message>
<message><source>Fineness</source><translation>Feinheit</translation></message>
<message><source>Elements in a dent's radius: 6 for one impact, 3.3 for a patch.</source><translation>Elemente im Radius eines Eindrucks: 6 für einen Einschlag, 3.3 für ein Feld.</translation></message>
<message><source>Keep files in</source><translation>Dateien ablegen in</translation></message>
<message><source>A folder, for the decks and their results.</source><translation>Ein Ordner für die Eingabedateien und ihre Ergebnisse.</translation></message>
<message><source>Stress at the surface</source><translation>Spannung an der Oberfläche</translation></message>
<message><source>Peak stress</source><translation>Spannungsmaximum</translation></message>
<message><source>Depth of the peak</source><translation>Tiefe des Maximums</translation></message>
<message><source>Mean miss of the measured points</source><translation>Mittlere Abweichung der Messpunkte</translation></message>
<message><source>Share counted in a check</source><translation>Im Nachweis angerechneter Anteil</translation></message>
<message><source>Uncertainty</source><translation>Unsicherheit</translation></message>
<message><source>Layer</source><translation>Schicht</translation></message>
<message><source>Peak [MPa]</source><translation>Maximum [MPa]</translation></message>
<message><source>Predicted residual stress</source><translation>Vorhergesagte Eigenspannung</translation></message>
<message><source>Measured</source><translation>Gemessen</translation></message>
<message><source>This is predicted for a thick, flat piece, and not measured.</source><translation>Dies ist für ein dickes, ebenes Stück vorhergesagt und nicht gemessen.</translation></message>
<message><source>The dented surface</source><translation>Die eingedrückte Oberfläche</translation></message>
<message><source>Height [µm]</source><translation>Höhe [µm]</translation></message>
<message><source>Stress along the surface [MPa]</source><translation>Spannung längs der Oberfläche [MPa]</translation></message>
<message><source>Residual stress below the dents</source><translation>Eigenspannung unter den Eindrücken</translation></message>
<message><source>Height [mm]</source><translation>Höhe [mm]</translation></message>
<message><source>Energy balance</source><translation>Energiebilanz</translation></message>
<message><source>Time [µs]</source><translation>Zeit [µs]</translation></message>
<message><source>Share of the shot's energy</source><translation>Anteil an der Energie des Korns</translation></message>
<message><source>In the shot</source><translation>Im Korn</translation></message>
<message><source>In the metal</source><translation>Im Metall</translation></message>
<message><source>Change of the layer's force on the finest mesh</source><translation>Änderung der Schichtkraft im feinsten Netz</translation></message>
<message><source>Share of the energy left in the metal</source><translation>Im Metall verbliebener Anteil der Energie</translation></message>
<message><source>Energy after the impact over that before</source><translation>Energie nach dem Aufprall durch die davor</translation></message>
<message><source>Closed form</source><translation>Geschlossene Lösung</translation></message>
<message><source>Convergence with the mesh</source><translation>Konvergenz mit dem Netz</translation></message>
<message><source>Simulated residual stress</source><translation>Simulierte Eigenspannung</translation></message>
<message><source>Finest mesh</source><translation>Feinstes Netz</translation></message>
<message><source>Coarser mesh</source><translation>Gröberes Netz</translation></message>
<message><source>simulated with CalculiX from {0}</source><translation>mit CalculiX simuliert aus {0}</translation></message>
<message><source>The simulation has not settled. Raise 'fineness'.</source><translation>Die Simulation ist nicht konvergiert. Erhöhen Sie 'fineness'.</translation></message>
<message><source>One impact gives the layer's depth, but only a rough stress. A patch gives both.</source><translation>Ein Aufprall ergibt die Tiefe der Schicht, aber nur grob ihre Spannung. Ein Feld ergibt beides.</translation></message>
<message><source>The metal hardens evenly here, which overrates the compression. A check counts only a share of it.</source><translation>Das Metall verfestigt hier isotrop, was den Druck überschätzt. Ein Nachweis zählt nur einen Anteil davon.</translation></message>
<message><source>The shot is rigid and strikes square on. Strain rate, heat and friction are left out.</source><translation>Das Korn ist starr und trifft senkrecht auf. Dehnrate, Wärme und Reibung bleiben außer Betracht.</translation></message>
<message><source>Layer from the process</source><translation>Schicht aus dem Prozess</translation></message>
<message><source>Hertz, Li and Yao, with the Almen strip as a plate</source><translation>Hertz, Li und Yao, mit dem Almenstreifen als Platte</translation></message>
<message><source>Impact simulation</source><translation>Aufprallsimulation</translation></message>
<message><source>implicit dynamics, by CalculiX</source><translation>implizite Dynamik, mit CalculiX</translation></message>
<message><source>To calibrate on, a profile needs three depths, and must be measured until its compression fades.</source><translation>Zum Kalibrieren braucht ein Profil drei Tiefen und muss gemessen sein, bis sein Druck abklingt.</translation></message>
<message><source>The measured profile is too unlike the predicted one. Check its units, and the process.</source><translation>Das gemessene Profil ist dem vorhergesagten zu unähnlich. Prüfen Sie seine Einheiten und den Prozess.</translation></message>
<message><source>The simulation covers the surface once. Leave 'coverage' and 'second_almen' out.</source><translation>Die Simulation überdeckt die Oberfläche einmal. Lassen Sie 'coverage' und 'second_almen' weg.</translation></message>
<message><source>Cannot write into the folder {0}. Check 'keep_in'.</source><translation>In den Ordner {0} kann nicht geschrieben werden. Prüfen Sie 'keep_in'.</translation></message>
<message><source>Columns time and arc_height_mm, for four or more strips.</source><translation>Spalten time und arc_height_mm, für vier oder mehr Streifen.</translation></message>
<message><source>Specified intensity</source><translation>Vorgeschriebene Intensität</translation></message>
<message><source>Such as 10-12A or 0.25-0.30 mm A.</source><translation>Etwa 10-12A oder 0.25-0.30 mm A.</translation></message>
<message><source>Columns time and coverage, in per cent.</source><translation>Spalten time und coverage, in Prozent.</translation></message>
<message><source>One or two columns that name the treatment, then one with the value.</source><translation>Eine oder zwei Spalten, die die Behandlung benennen, dann eine mit dem Wert.</translation></message>
<message><source>Columns limit_mpa, and peak_residual_mpa or subsurface_stress_mpa or both.</source><translation>Spalten limit_mpa sowie peak_residual_mpa oder subsurface_stress_mpa oder beide.</translation></message>
<message><source>Specified</source><translation>Vorgeschrieben</translation></message>
<message><source>Thickness of the strip</source><translation>Dicke des Streifens</translation></message>
<message><source>Arc height specified</source><translation>Vorgeschriebene Bogenhöhe</translation></message>
<message><source>The A strip serves from 0.1 to 0.6 mm. Use N below and C above.</source><translation>Der A-Streifen gilt von 0,1 bis 0,6 mm. Verwenden Sie darunter N und darüber C.</translation></message>
<message><source>Intensity by the 10 % rule</source><translation>Intensität nach der 10-%-Regel</translation></message>
<message><source>Saturation time</source><translation>Sättigungszeit</translation></message>
<message><source>Within the specification</source><translation>Innerhalb der Vorschrift</translation></message>
<message><source>The intensity lies outside {0}.</source><translation>Die Intensität liegt außerhalb von {0}.</translation></message>
<message><source>Saturation curve</source><translation>Sättigungskurve</translation></message>
<message><source>Arc height [mm]</source><translation>Bogenhöhe [mm]</translation></message>
<message><source>Strips</source><translation>Streifen</translation></message>
<message><source>Saturation</source><translation>Sättigung</translation></message>
<message><source>Coverage [%]</source><translation>Überdeckung [%]</translation></message>
<message><source>Readings</source><translation>Messwerte</translation></message>
<message><source>Time to 98 % (full coverage)</source><translation>Zeit bis 98 % (volle Überdeckung)</translation></message>
<message><source>Coverage after one unit of time</source><translation>Überdeckung nach einer Zeiteinheit</translation></message>
<message><source>A reading lies more than 8 points off the curve.</source><translation>Ein Messwert weicht mehr als 8 Punkte von der Kurve ab.</translation></message>
<message><source>Values by treatment</source><translation>Werte nach Behandlung</translation></message>
<message><source>Level of {0}</source><translation>Stufe von {0}</translation></message>
<message><source>Analysis of variance</source><translation>Varianzanalyse</translation></message>
<message><source>Sum of squares</source><translation>Quadratsumme</translation></message>
<message><source>Degrees of freedom</source><translation>Freiheitsgrade</translation></message>
<message><source>peak residual stress</source><translation>Eigenspannungsspitze</translation></message>
<message><source>highest stress below the surface</source><translation>Höchstspannung unter der Oberfläche</translation></message>
<message><source>Limit on the {0}</source><translation>Festigkeit über der {0}</translation></message>
<message><source>Fatigue limit against the {0}</source><translation>Dauerfestigkeit über der {0}</translation></message>
<message><source>Fatigue limit [MPa]</source><translation>Dauerfestigkeit [MPa]</translation></message>
<message><source>Series</source><translation>Reihe</translation></message>
<message><source>The {0} explains little of the limits (R² = {1:.2f}).</source><translation>Die {0} erklärt die Festigkeiten kaum (R² = {1:.2f}).</translation></message>
<message><source>Such a line holds for this part, material and range of treatments only.</source><translation>Eine solche Gerade gilt nur für dieses Bauteil, diesen Werkstoff und diesen Behandlungsbereich.</translation></message>
<message><source>Diani 1.1</source><translation>Diani 1.1</translation></message>
<message><source>Coverage against time</source><translation>Überdeckung über der Zeit</translation></message>
<message><source>Diani 1.3</source><translation>Diani 1.3</translation></message>
<message><source>Analysis of variance between treatments</source><translation>Varianzanalyse zwischen Behandlungen</translation></message>
<message><source>type II sums of squares</source><translation>Quadratsummen vom Typ II</translation></message>
<message><source>Fatigue limit against residual stress</source><translation>Dauerfestigkeit über der Eigenspannung</translation></message>
<message><source>Olmi, after Benedetti and Wang</source><translation>Olmi, nach Benedetti und Wang</translation></message>
<message><source>{0} must have two or three columns, or 'columns' must choose first, second and value.</source><translation>{0} muss zwei oder drei Spalten haben, oder 'columns' muss first, second und value wählen.</translation></message>
<message><source>{0} needs a column 'peak_residual_mpa' or 'subsurface_stress_mpa'.</source><translation>{0} braucht eine Spalte 'peak_residual_mpa' oder 'subsurface_stress_mpa'.</translation></message>
<message><source>Columns used of {0}</source><translation>Verwendete Spalten von {0}</translation></message>
<message><source>This worksheet needs {0}.</source><translation>Dieses Rechenblatt braucht {0}.</translation></message>
<message><source>Else the study's.</source><translation>Sonst der der Studie.</translation></message>
<message><source>Medium</source><translation>Mittel</translation></message>
<message><source>Else steel, or beads for a small fillet or a hard part.</source><translation>Sonst Stahl, oder Perlen für einen kleinen Radius oder ein hartes Bauteil.</translation></message>
<message><source>200 is twice the time.</source><translation>200 ist die doppelte Zeit.</translation></message>
<message><source>Smallest fillet</source><translation>Kleinster Radius</translation></message>
<message><source>Else measured at the hot spots.</source><translation>Sonst an den kritischen Stellen gemessen.</translation></message>
<message><source>Thinnest wall</source><translation>Dünnste Wand</translation></message>
<message><source>Else measured where peening is needed.</source><translation>Sonst dort gemessen, wo gestrahlt werden muss.</translation></message>
<message><source>Fillet, wall or range allow no more</source><translation>Radius, Wand oder Bereich lassen nicht mehr zu</translation></message>
<message><source>A crack starts below the layer</source><translation>Ein Riss beginnt unter der Schicht</translation></message>
<message><source>Roughness and tension outweigh more depth</source><translation>Rauheit und Zugspannung überwiegen die größere Tiefe</translation></message>
<message><source>Best treatment</source><translation>Beste Behandlung</translation></message>
<message><source>Its safety factor</source><translation>Ihr Sicherheitsfaktor</translation></message>
<message><source>At worst</source><translation>Schlimmstenfalls</translation></message>
<message><source>Why more does not help</source><translation>Warum mehr nicht hilft</translation></message>
<message><source>Standard treatments</source><translation>Übliche Behandlungen</translation></message>
<message><source>Safety factor against intensity</source><translation>Sicherheitsfaktor über der Intensität</translation></message>
<message><source>Almen intensity, on strip A</source><translation>Almen-Intensität, auf Streifen A</translation></message>
<message><source>Predicted</source><translation>Vorhergesagt</translation></message>
<message><source>all over</source><translation>allseitig</translation></message>
<message><source>, hard</source><translation>, hart</translation></message>
<message><source>Shot peen {0}: shot {1}, intensity {2}, coverage {3:g} % min.</source><translation>Kugelstrahlen {0}: Strahlmittel {1}, Intensität {2}, Überdeckung min. {3:g} %</translation></message>
<message><source>{0} Peen holes and hidden faces with a lance.</source><translation>{0}. Bohrungen und verdeckte Flächen mit Lanze strahlen.</translation></message>
<message><source>Note for the drawing</source><translation>Angabe für die Zeichnung</translation></message>
<message><source>Where peening is needed</source><translation>Wo gestrahlt werden muss</translation></message>
<message><source>Box [mm]</source><translation>Quader [mm]</translation></message>
<message><source>The layer is predicted. Have the supplier confirm it, and keep shot off fits and sealing faces.</source><translation>Die Schicht ist vorhergesagt. Lassen Sie sie vom Lieferanten bestätigen, und decken Sie Passungen und Dichtflächen ab.</translation></message>
<message><source>Trying the standard treatments</source><translation>Übliche Behandlungen werden geprüft</translation></message>
<message><source>Safety factor unpeened</source><translation>Sicherheit ungestrahlt</translation></message>
<message><source>Needs peening</source><translation>Braucht Strahlen</translation></message>
<message><source>A standard treatment is enough</source><translation>Eine übliche Behandlung genügt</translation></message>
<message><source>The treatments that the study has are left out, in the unpeened part too.</source><translation>Die Behandlungen der Studie bleiben außer Betracht, auch beim ungestrahlten Bauteil.</translation></message>
<message><source>Peening cannot be counted on: no standard shot fits that fillet and wall. Make them larger.</source><translation>Mit Strahlen ist nicht zu rechnen: Kein übliches Strahlmittel passt zu diesem Radius und dieser Wand. Vergrößern Sie sie.</translation></message>
<message><source>Peening cannot help: no treatment raises the safety factor. Change the shape, the load or the material.</source><translation>Strahlen hilft nicht: Keine Behandlung erhöht den Sicherheitsfaktor. Ändern Sie Form, Last oder Werkstoff.</translation></message>
<message><source>Peening alone is not enough. Change the shape, the load or the material.</source><translation>Strahlen allein genügt nicht. Ändern Sie Form, Last oder Werkstoff.</translation></message>
<message><source>Peening may be enough, but not at the worst end of the prediction. Prove it by a measured profile or a test.</source><translation>Strahlen kann genügen, aber nicht am ungünstigen Ende der Vorhersage. Belegen Sie es durch ein gemessenes Profil oder einen Versuch.</translation></message>
<message><source>Design the treatment</source><translation>Behandlung auslegen</translation></message>
<message><source>the study's deciding checks, with predicted layers</source><translation>die entscheidenden Nachweise der Studie, mit vorhergesagten Schichten</translation></message>
<message><source>Peening changes no static strength. Add a fatigue check that decides.</source><translation>Strahlen ändert keine statische Festigkeit. Fügen Sie einen entscheidenden Ermüdungsnachweis hinzu.</translation></message>
<message><source>Nothing in this part is stressed, so there is nothing to peen.</source><translation>Nichts an diesem Bauteil ist beansprucht, also gibt es nichts zu strahlen.</translation></message>
<message><source>Each as a [[surface]]. Without any: the study's own and the presets.</source><translation>Jede wie eine [[surface]]. Ohne Angabe: die der Studie und die Vorgaben.</translation></message>
<message><source>As in the study</source><translation>Wie in der Studie</translation></message>
<message><source>Residual stress profiles</source><translation>Eigenspannungsprofile</translation></message>
<message><source>treatment {0}</source><translation>Behandlung {0}</translation></message>
<message><source>Treatments, best first</source><translation>Behandlungen, die beste zuerst</translation></message>
<message><source>Gain [%]</source><translation>Gewinn [%]</translation></message>
<message><source>At the surface</source><translation>An der Oberfläche</translation></message>
<message><source>Below the layer</source><translation>Unter der Schicht</translation></message>
<message><source>Each preset was measured on the steel in its name; on another the same treatment gives another profile.</source><translation>Jede Vorgabe wurde an dem Stahl in ihrem Namen gemessen; an einem anderen ergibt dieselbe Behandlung ein anderes Profil.</translation></message>
<message><source>This ranks the treatments. Run the chosen one as a check for its warnings on yield, relaxation and the mesh.</source><translation>Dies reiht die Behandlungen. Führen Sie die gewählte als Nachweis aus, um ihre Warnungen zu Fließen, Abbau und Netz zu sehen.</translation></message>
<message><source>Where the unpeened part falls short</source><translation>Wo das ungestrahlte Bauteil nicht genügt</translation></message>
<message><source>No peening up to {0:.0f} MPa and {1} mm deep reaches a safety factor of {2:g}. Change the shape, the load or the material.</source><translation>Kein Strahlen bis {0:.0f} MPa und {1} mm Tiefe erreicht die Sicherheit {2:g}. Ändern Sie Form, Last oder Werkstoff.</translation></message>
<message><source>Least depth of the layer</source><translation>Kleinste Schichttiefe</translation></message>
<message><source>Least compression, at any depth</source><translation>Kleinster Druck, bei beliebiger Tiefe</translation></message>
<message><source>Layers that would do</source><translation>Schichten, die genügen würden</translation></message>
<message><source>Compression [MPa]</source><translation>Druck [MPa]</translation></message>
<message><source>Least compression for each depth</source><translation>Kleinster Druck je Tiefe</translation></message>
<message><source>Depth of the layer [mm]</source><translation>Schichttiefe [mm]</translation></message>
<message><source>Just enough</source><translation>Gerade genug</translation></message>
<message><source>Each layer is a sketch: constant to half its depth, then falling to zero, with the study's roughness. Confirm with a measured profile.</source><translation>Jede Schicht ist eine Skizze: konstant bis zur halben Tiefe, dann auf null fallend, mit der Rauheit der Studie. Bestätigen Sie mit einem gemessenen Profil.</translation></message>
<message><source>Treatments compared</source><translation>Behandlungen im Vergleich</translation></message>
<message><source>the study's first check, and the check below the layer</source><translation>der erste Nachweis der Studie und der Nachweis unter der Schicht</translation></message>
<message><source>Where and how much to peen</source><translation>Wo und wie stark strahlen</translation></message>
<message><source>area {0}</source><translation>Gebiet {0}</translation></message>
<message><source>{0} on a preload</source><translation>{0} auf einer Vorlast</translation></message>
<message><source>Its mesh would have {0:,} nodes, over the budget of {1:,}.</source><translation>Sein Netz hätte {0:,} Knoten, mehr als das Budget von {1:,}.</translation></message>
<message><source>{0}, corrected for etching</source><translation>{0}, um den Abtrag korrigiert</translation></message>
<message><source>{0}, on the safe side</source><translation>{0}, auf der sicheren Seite</translation></message>
<message><source>{0} has</source><translation>{0} hat</translation></message>
<message><source>{0} have</source><translation>{0} haben</translation></message>
<message><source>{0} to {1}</source><translation>{0} bis {1}</translation></message>
<message><source>{0} or {1}</source><translation>{0} oder {1}</translation></message>
<message><source>{0} of {1:g} MPa</source><translation>{0} mit {1:g} MPa</translation></message>
<message><source>{0} = {1:.3g} mm</source><translation>{0} = {1:.3g} mm</translation></message>
<message><source>estimated: {0}</source><translation>geschätzt: {0}</translation></message>
<message><source>lie within {0}</source><translation>im Bereich {0} liegen</translation></message>
<message><source>be finite</source><translation>endlich sein</translation></message>
<message><source>{0} and be positive</source><translation>{0} und positiv sein</translation></message>
<message><source>a whole number</source><translation>eine ganze Zahl</translation></message>
<message><source>a number</source><translation>eine Zahl</translation></message>
<message><source>It needs the material's '{0}'.</source><translation>Es fehlt '{0}' des Werkstoffs.</translation></message>
<message><source>It needs the material's '{0}', or {1} to estimate it.</source><translation>Es fehlt '{0}' des Werkstoffs, oder {1} zum Schätzen.</translation></message>
<message><source>The mesh</source><translation>Das Netz</translation></message>
<message><source>The shape or placement of '{0}'</source><translation>Die Form oder Lage von '{0}'</translation></message>
<message><source>The solver's settings</source><translation>Die Einstellung des Lösers</translation></message>
<message><source>A support</source><translation>Ein Lager</translation></message>
<message><source>A material</source><translation>Ein Werkstoff</translation></message>
<message><source>A load or a support</source><translation>Eine Last oder ein Lager</translation></message>
<message><source>given</source><translation>angegeben</translation></message>
<message><source>assumed</source><translation>angenommen</translation></message>
<message><source>the FEM material</source><translation>der FEM-Werkstoff</translation></message>
<message><source>plasticity</source><translation>Plastizität</translation></message>
<message><source>creep</source><translation>Kriechen</translation></message>
<message><source>hyperelasticity</source><translation>Hyperelastizität</translation></message>
<message><source>contact</source><translation>Kontakt</translation></message>
<message><source>a plastic material</source><translation>einen plastischen Werkstoff</translation></message>
<message><source>normal</source><translation>Normalspannung</translation></message>
<message><source>shear</source><translation>Schub</translation></message>
<message><source>zero</source><translation>null</translation></message>
<message><source>Solved</source><translation>Gerechnet</translation></message>
<message><source>Solving</source><translation>Rechnen</translation></message>
<message><source>No.</source><translation>Nr.</translation></message>
<message><source>Rz [µm]</source><translation>Rz [µm]</translation></message>
<message><source>as it is</source><translation>unverändert</translation></message>
<message><source>times {0}</source><translation>mal {0}</translation></message>
<message><source>cycles</source><translation>Schwingspiele</translation></message>
<message><source>reversals</source><translation>Halbzyklen</translation></message>
<message><source>halved to cycles</source><translation>halbiert zu Schwingspielen</translation></message>
<message><source>the decimal logarithm of cycles</source><translation>der Zehnerlogarithmus der Schwingspiele</translation></message>
<message><source>Column</source><translation>Spalte</translation></message>
<message><source>Read as</source><translation>Gelesen als</translation></message>
<message><source>Stress</source><translation>Spannung</translation></message>
<message><source>Stress at 0°</source><translation>Spannung bei 0°</translation></message>
<message><source>Stress at 90°</source><translation>Spannung bei 90°</translation></message>
<message><source>Max</source><translation>Maximum</translation></message>
<message><source>Min</source><translation>Minimum</translation></message>
<message><source>✔ PASS</source><translation>✔ BESTANDEN</translation></message>
<message><source>✘ FAIL</source><translation>✘ NICHT BESTANDEN</translation></message>
<message><source>? UNPROVEN</source><translation>? NICHT BELEGT</translation></message>
<message><source>R_p, for yielding and relaxation.</source><translation>R_p, für Fließen und Eigenspannungsabbau.</translation></message>
<message><source>Axial amplitude (half the range) at R = 0.</source><translation>Axiale Amplitude (halbe Schwingbreite) bei R = 0.</translation></message>
<message><source>Amplitude of a plain specimen at R = −1.</source><translation>Amplitude einer glatten Probe bei R = −1.</translation></message>
<message><source>Torsion limit</source><translation>Torsionswechselfestigkeit</translation></message>
<message><source>Shear amplitude at R = −1.</source><translation>Schubamplitude bei R = −1.</translation></message>
<message><source>For Morrow's mean stress model.</source><translation>Für Morrows Mittelspannungsmodell.</translation></message>
<message><source>N_D, the life at which the fatigue limits hold.</source><translation>N_D, die Lastspielzahl, bei der die Dauerfestigkeiten gelten.</translation></message>
<message><source>Basquin coefficient</source><translation>Basquin-Koeffizient</translation></message>
<message><source>Basquin exponent</source><translation>Basquin-Exponent</translation></message>
<message><source>Zero-mean coefficient</source><translation>Koeffizient ohne Mittelspannung</translation></message>
<message><source>σ′f from tests at zero mean alone, where the above is Walker's fit.</source><translation>σ′f nur aus Versuchen ohne Mittelspannung, wo der obige Walkers Anpassung ist.</translation></message>
<message><source>Zero-mean exponent</source><translation>Exponent ohne Mittelspannung</translation></message>
<message><source>b of that fit.</source><translation>b jener Anpassung.</translation></message>
<message><source>Short-life coefficient</source><translation>Kurzzeit-Koeffizient</translation></message>
<message><source>σ′f of aluminium's second slope.</source><translation>σ′f der zweiten Neigung von Aluminium.</translation></message>
<message><source>Short-life exponent</source><translation>Kurzzeit-Exponent</translation></message>
<message><source>b of that slope.</source><translation>b jener Neigung.</translation></message>
<message><source>Shortest test</source><translation>Kürzester Versuch</translation></message>
<message><source>Lives below it get a warning.</source><translation>Kürzere Lebensdauern erhalten eine Warnung.</translation></message>
<message><source>Longest test</source><translation>Längster Versuch</translation></message>
<message><source>Lives above it get a warning.</source><translation>Längere Lebensdauern erhalten eine Warnung.</translation></message>
<message><source>Ductility exponent</source><translation>Duktilitätsexponent</translation></message>
<message><source>Cyclic strength</source><translation>Zyklischer Festigkeitskoeffizient</translation></message>
<message><source>H′ of Ramberg and Osgood.</source><translation>H′ nach Ramberg und Osgood.</translation></message>
<message><source>Without one: the whole free surface.</source><translation>Ohne Angabe: die ganze freie Oberfläche.</translation></message>
<message><source>Case</source><translation>Lastfall</translation></message>
<message><source>A .frd, or a VTK file or set (.vtu, .vtk, .pvtu, .vtm, .pvd).</source><translation>Eine .frd, oder eine VTK-Datei oder -Sammlung (.vtu, .vtk, .pvtu, .vtm, .pvd).</translation></message>
<message><source>See 'step_numbers'; else the last with stresses.</source><translation>Siehe 'step_numbers'; sonst der letzte mit Spannungen.</translation></message>
<message><source>Boundary</source><translation>Rand</translation></message>
<message><source>Overrides what was detected.</source><translation>Ersetzt das Erkannte.</translation></message>
<message><source>Roughness and peening.</source><translation>Rauheit und Strahlen.</translation></message>
<message><source>Check</source><translation>Nachweis</translation></message>
<message><source>Without any: recommended, fkm-local, eichlseder, tcd-line.</source><translation>Ohne Angabe: recommended, fkm-local, eichlseder, tcd-line.</translation></message>
<message><source>Body</source><translation>Körper</translation></message>
<message><source>Bodies of other materials.</source><translation>Körper aus anderen Werkstoffen.</translation></message>
<message><source>Ignore</source><translation>Ignorieren</translation></message>
<message><source>Places that are left out, each for a reason.</source><translation>Stellen, die ausgelassen werden, jede mit einem Grund.</translation></message>
<message><source>Worksheet</source><translation>Rechenblatt</translation></message>
<message><source>Hand calculations and fits for the report.</source><translation>Handrechnungen und Anpassungen für den Bericht.</translation></message>
<message><source>The body; `material = 2` picks it by the solver's material number.</source><translation>Der Körper; `material = 2` wählt ihn nach der Werkstoffnummer des Lösers.</translation></message>
<message><source>Faces count when all their nodes lie in it.</source><translation>Flächen zählen, wenn alle ihre Knoten darin liegen.</translation></message>
<message><source>No check assesses these nodes.</source><translation>Kein Nachweis bewertet diese Knoten.</translation></message>
<message><source>Its name or number.</source><translation>Sein Name oder seine Nummer.</translation></message>
<message><source>Else the result's.</source><translation>Sonst die des Ergebnisses.</translation></message>
<message><source>Who made the check.</source><translation>Wer den Nachweis geführt hat.</translation></message>
<message><source>The author's.</source><translation>Die des Verfassers.</translation></message>
<message><source>Of the part or of the report.</source><translation>Des Bauteils oder des Berichts.</translation></message>
<message><source>Else the day on which the report is written.</source><translation>Sonst der Tag, an dem der Bericht geschrieben wird.</translation></message>
<message><source>Only these nodes or edges are assessed.</source><translation>Nur diese Knoten oder Kanten werden bewertet.</translation></message>
<message><source>The turns of the part, or cycles of the other loads, while the history runs once.</source><translation>Die Umdrehungen des Bauteils oder Lastspiele der anderen Lasten, während der Verlauf einmal abläuft.</translation></message>
<message><source>Treatments</source><translation>Behandlungen</translation></message>
<message><source>TCD point</source><translation>TCD Punkt</translation></message>
<message><source>TCD line</source><translation>TCD Linie</translation></message>
<message><source>TCD area</source><translation>TCD Fläche</translation></message>
<message><source>TCD volume</source><translation>TCD Volumen</translation></message>
<message><source>Alternating</source><translation>Wechselnd</translation></message>
<message><source>Attachment</source><translation>Anbauteil</translation></message>
<message><source>Axisymmetric</source><translation>Rotationssymmetrisch</translation></message>
<message><source>Bending</source><translation>Biegung</translation></message>
<message><source>Butt</source><translation>Stumpfnaht</translation></message>
<message><source>Carbonitriding</source><translation>Carbonitrieren</translation></message>
<message><source>ccx2paraview</source><translation>ccx2paraview</translation></message>
<message><source>Ductile</source><translation>Duktil</translation></message>
<message><source>Elementary</source><translation>Elementar</translation></message>
<message><source>Full penetration</source><translation>Durchgeschweißt</translation></message>
<message><source>Geometry</source><translation>Geometrie</translation></message>
<message><source>Gerber</source><translation>Gerber</translation></message>
<message><source>Goodman</source><translation>Goodman</translation></message>
<message><source>Group</source><translation>Gruppe</translation></message>
<message><source>Haibach</source><translation>Haibach</translation></message>
<message><source>In psi</source><translation>Zoll, psi</translation></message>
<message><source>Limits</source><translation>Aus den Festigkeiten</translation></message>
<message><source>Line</source><translation>Linie</translation></message>
<message><source>Linear</source><translation>Linear</translation></message>
<message><source>Listed</source><translation>Wie aufgelistet</translation></message>
<message><source>Load carrying fillet</source><translation>Tragende Kehlnaht</translation></message>
<message><source>Marin</source><translation>Marin</translation></message>
<message><source>Moderate</source><translation>Gering</translation></message>
<message><source>Morrow</source><translation>Morrow</translation></message>
<message><source>Original</source><translation>Original</translation></message>
<message><source>Plane strain</source><translation>Ebene Dehnung</translation></message>
<message><source>Point</source><translation>Punkt</translation></message>
<message><source>Premium</source><translation>Hochwertig</translation></message>
<message><source>Pulsating</source><translation>Schwellend</translation></message>
<message><source>Quenched and tempered</source><translation>Vergütet</translation></message>
<message><source>Root</source><translation>Wurzel</translation></message>
<message><source>Rotating</source><translation>Umlaufend</translation></message>
<message><source>Severe</source><translation>Hoch</translation></message>
<message><source>Sines</source><translation>Sines</translation></message>
<message><source>Sixth edition</source><translation>6. Ausgabe</translation></message>
<message><source>Solver</source><translation>Löser</translation></message>
<message><source>Steady</source><translation>Ruhend</translation></message>
<message><source>Stieler</source><translation>Stieler</translation></message>
<message><source>Structural</source><translation>Baustahl</translation></message>
<message><source>Tested</source><translation>Geprüft</translation></message>
<message><source>Torque</source><translation>Drehmoment</translation></message>
<message><source>Uniaxial</source><translation>Einachsig</translation></message>
<message><source>Untested</source><translation>Ungeprüft</translation></message>
<message><source>Walker</source><translation>Walker</translation></message>
<message><source>Wall</source><translation>Wand</translation></message>
</context></TS>
