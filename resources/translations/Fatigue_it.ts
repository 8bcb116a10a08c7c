<?xml version="1.0" encoding="utf-8"?>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="it"><context><name>Fatigue</name>
<message><source>Survival probability</source><translation>Probabilità di sopravvivenza</translation></message>
<message><source>give 'strength_survival' to state it</source><translation>da indicare con 'strength_survival'</translation></message>
<message><source>of the strengths behind this safety factor</source><translation>delle resistenze su cui si basa questo coefficiente di sicurezza</translation></message>
<message><source>Its equations have no solution for these inputs. Check the material's values.</source><translation>Le sue equazioni non hanno soluzione per questi dati. Controllare i valori del materiale.</translation></message>
<message><source>The study names neither a 'result' nor a 'stress_path'. Give one of them.</source><translation>Lo studio non indica né 'result' né 'stress_path'. Indicarne uno.</translation></message>
<message><source>{0}, so the amplitude is zero. Check the load and solve again.</source><translation>{0}, quindi l’ampiezza è nulla. Controllare il carico e risolvere di nuovo.</translation></message>
<message><source>The region of [[boundary]] {0} holds no whole element face. Check its coordinates, in mm.</source><translation>La regione di [[boundary]] {0} non contiene alcuna faccia intera di elemento. Controllarne le coordinate, in mm.</translation></message>
<message><source>{0} and {1} are on different meshes. Solve all load cases on one mesh.</source><translation>{0} e {1} sono su mesh diverse. Risolvere tutti i casi di carico su un’unica mesh.</translation></message>
<message><source>A peened region holds no whole element face, so its balance cannot be solved. Widen it.</source><translation>Una regione pallinata non contiene alcuna faccia di elemento intera, quindi il suo equilibrio non si può calcolare. Allargarla.</translation></message>
<message><source>Every stress in {0} is zero. Choose the 'residual_step' after the release.</source><translation>Ogni tensione in {0} è nulla. Scegliere il 'residual_step' dopo lo scarico.</translation></message>
<message><source>The residual field is the solved load itself. Check 'step' and 'residual_step'.</source><translation>Il campo residuo è il carico calcolato stesso. Controllare 'step' e 'residual_step'.</translation></message>
<message><source>{0} does not reach {1} of the surface's nodes, first at {2}. Solve it in the same axes and units, or narrow the 'region'.</source><translation>{0} non raggiunge {1} nodi della superficie, il primo in {2}. Calcolarlo negli stessi assi e unità, o restringere 'region'.</translation></message>
<message><source>the load cases turn the principal directions</source><translation>i casi di carico fanno ruotare le direzioni principali</translation></message>
<message><source>the part is welded, and its strength is given as an energy</source><translation>il pezzo è saldato e la sua resistenza è data come energia</translation></message>
<message><source>the stress is not known over a critical distance, and FKM needs the least data</source><translation>la tensione non è nota su una distanza critica e FKM richiede meno dati</translation></message>
<message><source>the notches are blunt, so averaging over the critical distance would add nothing to FKM</source><translation>gli intagli sono blandi, quindi mediare sulla distanza critica non aggiungerebbe nulla a FKM</translation></message>
<message><source>with at least FKM's support it holds at any notch, and in a layer</source><translation>con almeno il supporto FKM vale per ogni intaglio e in uno strato trattato</translation></message>
<message><source>the notch is sharp, and the control radius is known</source><translation>l’intaglio è acuto e il raggio di controllo è noto</translation></message>
<message><source>the edge is sharp, so the stress is averaged over the critical distance</source><translation>lo spigolo è vivo, quindi la tensione è mediata sulla distanza critica</translation></message>
<message><source>The region of {0} holds no node of the free surface. Check its faces or its coordinates (in mm), and that they are not supports.</source><translation>La regione ({0}) non contiene nodi della superficie libera. Controllarne le facce o le coordinate (in mm), e che non siano vincoli.</translation></message>
<message><source>The model has no sharp edge that could be a weld. Give the check its 'region'.</source><translation>Il modello non ha spigoli vivi che possano essere una saldatura. Dia alla verifica la sua 'region'.</translation></message>
<message><source>Shells have no notch where they meet. Use 'weld-hot-spot'.</source><translation>I gusci non hanno intaglio dove si incontrano. Usare 'weld-hot-spot'.</translation></message>
<message><source>its elements measure {0:.3g} mm</source><translation>gli elementi misurano {0:.3g} mm</translation></message>
<message><source>the {0} is read over {1:.3g} mm, and {2}</source><translation>il punto ({0}) è letto su {1:.3g} mm e {2}</translation></message>
<message><source>it has {0:.1f} elements per notch radius</source><translation>ha {0:.1f} elementi per raggio di raccordo</translation></message>
<message><source>or more </source><translation>o più </translation></message>
<message><source>The mesh is too coarse here: {cause}, so the stress may be {error:.0%} {bound}off, mostly on the unsafe side.</source><translation>La mesh qui è troppo grossolana: {cause}; la tensione può essere errata del {error:.0%} {bound}e per lo più a sfavore di sicurezza.</translation></message>
<message><source>Refine to quadratic elements of {size:.2g} mm.</source><translation>Infittire con elementi quadratici da {size:.2g} mm.</translation></message>
<message><source>The safety factor lies within its mesh error of {error:.1%} from the required one.</source><translation>Il coefficiente di sicurezza dista da quello richiesto meno del suo errore di mesh del {error:.1%}.</translation></message>
<message><source>Refine the mesh here, or change the part so that it is clear of the requirement.</source><translation>Infittire qui la mesh, o modificare il pezzo perché superi nettamente il requisito.</translation></message>
<message><source>The wall is {thickness:.3g} mm thick, and its linear elements are {length:.3g} mm long. They lock in bending, and may show as little as {share:.0%} of its stress.</source><translation>La parete è spessa {thickness:.3g} mm e i suoi elementi lineari sono lunghi {length:.3g} mm. Si irrigidiscono a flessione e possono mostrare anche solo il {share:.0%} della sua tensione.</translation></message>
<message><source>Mesh with second-order elements.</source><translation>Usare elementi del secondo ordine.</translation></message>
<message><source>The hot spot at {where}, with a safety factor of {safety_factor:.3g}, {cause} and may in truth be the worst.</source><translation>Il punto critico in {where}, con coefficiente di sicurezza {safety_factor:.3g}, {cause} e potrebbe in realtà essere il peggiore.</translation></message>
<message><source>Refine the mesh there.</source><translation>Infittire la mesh in quel punto.</translation></message>
<message><source>The mesh has linear {kind}, which are too stiff and flatten stress peaks.</source><translation>La mesh ha {kind} lineari, che sono troppo rigidi e appiattiscono i picchi di tensione.</translation></message>
<message><source>The stresses here are {source}. Their gradient tends to be too low, which is on the safe side.</source><translation>Le tensioni qui sono {source}. Il loro gradiente tende a essere troppo basso, a favore di sicurezza.</translation></message>
<message><source>Nothing is needed: the mesh error allows for it.</source><translation>Non serve nulla: l’errore di mesh ne tiene conto.</translation></message>
<message><source>The control volume is read from nodal stresses, which blunt a sharp notch, as {why}.</source><translation>Il volume di controllo è letto dalle tensioni nodali, che smussano un intaglio acuto, perché {why}.</translation></message>
<message><source>Use elements well below the volume's radius.</source><translation>Usare elementi molto più piccoli del raggio del volume.</translation></message>
<message><source>This point lies beside a notch's edge, so its gradient and line run along the surface, away from that edge.</source><translation>Questo punto è accanto allo spigolo di un intaglio, quindi gradiente e linea corrono lungo la superficie, allontanandosene.</translation></message>
<message><source>Nothing is needed.</source><translation>Non serve nulla.</translation></message>
<message><source>A neutral axis is near, so the stress is read over {depth:.3g} mm instead of {size:.3g} mm.</source><translation>Un asse neutro è vicino, quindi la tensione è letta su {depth:.3g} mm anziché {size:.3g} mm.</translation></message>
<message><source>Nothing is needed: a longer zone would average tension with compression.</source><translation>Non serve nulla: una zona più lunga medierebbe trazione e compressione.</translation></message>
<message><source>At {where}, which is highly stressed, the line leaves a thin wall and was cut. The method is outside its range there.</source><translation>In {where}, molto sollecitato, la linea esce da una parete sottile ed è stata troncata. Lì il metodo è fuori dal suo campo.</translation></message>
<message><source>Let a surface method, or Recommended, decide.</source><translation>Far decidere un metodo di superficie, o «Consigliato».</translation></message>
<message><source>One element spans the wall here, as in an expanded shell or beam. The verdict holds for the plain wall only: joints, fillets and welds are not in such a model.</source><translation>Qui un solo elemento attraversa la parete, come in un guscio o una trave espansi. Il verdetto vale solo per la parete liscia: giunti, raccordi e saldature mancano in un tale modello.</translation></message>
<message><source>Model the joints with solid elements.</source><translation>Modellare i giunti con elementi solidi.</translation></message>
<message><source>This spot is singular: at a sharp re-entrant edge the stress grows without bound as the mesh is refined, so this method's number means nothing. TCD and SED still hold here.</source><translation>Questo punto è singolare: in uno spigolo vivo rientrante la tensione cresce senza limite infittendo la mesh, quindi il numero di questo metodo non significa nulla. TCD e SED restano validi.</translation></message>
<message><source>Let Recommended decide, or model the real radius.</source><translation>Far decidere «Consigliato», o modellare il raggio reale.</translation></message>
<message><source>This method does not hold at the {what} through {where}, whose safety factor by {method} is {safety_factor:.3g}.</source><translation>Questo metodo non vale nel punto ({what}) passante per {where}, il cui coefficiente di sicurezza secondo {method} è {safety_factor:.3g}.</translation></message>
<message><source>The {what} through {where} carries stress, and no method that holds there could run. {reason}</source><translation>Il punto ({what}) passante per {where} è sollecitato e nessun metodo valido lì ha potuto essere eseguito. {reason}</translation></message>
<message><source>Give what is lacking, or model the real radius.</source><translation>Fornire ciò che manca, o modellare il raggio reale.</translation></message>
<message><source>The sharp edge through {where} may be a weld. It is judged as parent metal; as a weld {as_weld}.</source><translation>Lo spigolo vivo passante per {where} potrebbe essere una saldatura. È valutato come metallo base; come saldatura {as_weld}.</translation></message>
<message><source>Say whether it is one: set 'sharp_edges' to "welded" or "not-welded".</source><translation>Indicare se lo è: impostare 'sharp_edges' su "welded" o "not-welded".</translation></message>
<message><source>The sharp edges are said to be welds, but the mesh has none, so all of it was judged as parent metal.</source><translation>Gli spigoli vivi sono dichiarati saldature, ma la mesh non ne ha, quindi tutto è stato valutato come metallo base.</translation></message>
<message><source>Model the welds with sharp toes, or leave 'sharp_edges' out.</source><translation>Modellare le saldature con piedi a spigolo vivo, od omettere 'sharp_edges'.</translation></message>
<message><source>A plane is held on one side of this point and free on the other. That was taken for a crack on a symmetry plane.</source><translation>Un piano è vincolato da un lato di questo punto e libero dall’altro. Ciò è stato interpretato come una cricca su un piano di simmetria.</translation></message>
<message><source>Confirm it with a 'boundary' of the kind "symmetry", or call the held faces a "support".</source><translation>Confermarlo con un 'boundary' di tipo "symmetry", o dichiarare le facce vincolate "support".</translation></message>
<message><source>This spot is singular ({kind}): its stress comes from the idealisation and changes with the mesh. No method means much here.</source><translation>Questo punto è singolare ({kind}): la sua tensione deriva dall’idealizzazione e cambia con la mesh. Qui nessun metodo è significativo.</translation></message>
<message><source>Spread the load or support, model more of the part, or give the check a 'region' beyond it.</source><translation>Distribuire il carico o il vincolo, modellare una parte maggiore del pezzo, o dare alla verifica una 'region' più lontana.</translation></message>
<message><source>The surface within {distance} mm of {what} is not assessed. Its stress, up to {stress:.4g} MPa, comes from the idealisation.</source><translation>La superficie entro {distance} mm da {what} non è valutata. La sua tensione, fino a {stress:.4g} MPa, deriva dall’idealizzazione.</translation></message>
<message><source>If the part can crack just there, as in a pin's bore, load that face instead or model what holds it.</source><translation>Se il pezzo può criccarsi proprio lì, come nel foro di un perno, caricare quella faccia o modellare ciò che la trattiene.</translation></message>
<message><source>This point lies {distance:.3g} mm from a support or concentrated load. Carried on to there, the stress would be {rise:.0%} higher.</source><translation>Questo punto dista {distance:.3g} mm da un vincolo o da un carico concentrato. Estrapolata fin lì, la tensione sarebbe più alta del {rise:.0%}.</translation></message>
<message><source>Model the real transition, such as the fillet or the clamping part.</source><translation>Modellare la transizione reale, come il raccordo o il pezzo di serraggio.</translation></message>
<message><source>A notch at {where} lies within an element of a support or concentrated load, so its safety factor of about {safety_factor:.2g} cannot be told from their singularity.</source><translation>Un intaglio in {where} dista meno di un elemento da un vincolo o da un carico concentrato, quindi il suo coefficiente di sicurezza di circa {safety_factor:.2g} non si distingue dalla loro singolarità.</translation></message>
<message><source>Move the support away from the notch, or refine the mesh there.</source><translation>Allontanare il vincolo dall’intaglio, o infittire lì la mesh.</translation></message>
<message><source>A supported face is not assessed, though at {where}, clear of its rim, it would have a safety factor of {safety_factor:.3g}.</source><translation>Una faccia vincolata non è valutata, benché in {where}, lontano dal bordo, avrebbe un coefficiente di sicurezza di {safety_factor:.3g}.</translation></message>
<message><source>Load that face instead of holding it, or model the part that it bears on.</source><translation>Caricare quella faccia invece di vincolarla, o modellare il pezzo su cui poggia.</translation></message>
<message><source>Two bodies are in contact at {where}. Their stresses are assessed, with a safety factor of {safety_factor:.3g}, but fretting is not judged and may leave a third of that.</source><translation>Due corpi sono a contatto in {where}. Le loro tensioni sono valutate, con coefficiente di sicurezza {safety_factor:.3g}, ma il fretting non è giudicato e può ridurlo a un terzo.</translation></message>
<message><source>Keep the faces from slipping, lower their stress, or prove the joint by test.</source><translation>Impedire lo scorrimento delle facce, ridurne la tensione, o provare sperimentalmente il giunto.</translation></message>
<message><source>Two bodies are tied at {where}, with a safety factor of {safety_factor:.3g}. The joint and the notch at its edge are not judged, and may leave a third of that.</source><translation>Due corpi sono legati in {where}, con coefficiente di sicurezza {safety_factor:.3g}. Il giunto e l’intaglio al suo bordo non sono giudicati e possono ridurlo a un terzo.</translation></message>
<message><source>Fuse the bodies and mesh them as one, so that the edge of the joint is found.</source><translation>Unire i corpi e creare un’unica mesh, così che il bordo del giunto venga trovato.</translation></message>
<message><source>Two bodies meet here. This one is assessed with its own stress; the bond between them is not judged.</source><translation>Qui si incontrano due corpi. Questo è valutato con la propria tensione; l’adesione tra i due non è giudicata.</translation></message>
<message><source>Prove the bond apart from this check.</source><translation>Verificare l’adesione a parte.</translation></message>
<message><source>Two materials meet here, and the solver has averaged their stresses.</source><translation>Qui si incontrano due materiali e il solutore ne ha mediato le tensioni.</translation></message>
<message><source>Write the displacements too, and solve without thermal strain, so that each side's stress can be found.</source><translation>Scrivere anche gli spostamenti e risolvere senza deformazione termica, per poter ricavare la tensione di ciascun lato.</translation></message>
<message><source>The result holds plastic strain. The methods need elastic stresses that grow with the load.</source><translation>Il risultato contiene deformazione plastica. I metodi richiedono tensioni elastiche proporzionali al carico.</translation></message>
<message><source>Solve without plasticity.</source><translation>Risolvere senza plasticità.</translation></message>
<message><source>The stresses do not follow from the displacements by one elastic law: the part has yielded, or its material is nonlinear, anisotropic or mixed without the result saying so. Such stresses cannot be scaled.</source><translation>Le tensioni non seguono dagli spostamenti con un’unica legge elastica: il pezzo si è snervato, o il materiale è non lineare, anisotropo o misto senza che il risultato lo dica. Tali tensioni non si possono scalare.</translation></message>
<message><source>Solve with linear elastic materials, and use the solver's own .frd, which numbers them.</source><translation>Risolvere con materiali elastici lineari e usare il .frd del solutore, che li numera.</translation></message>
<message><source>The solve has {what}, so its stresses do not grow in step with the load.</source><translation>Il calcolo include {what}, quindi le sue tensioni non sono proporzionali al carico.</translation></message>
<message><source>Solve it linearly, if that is fair to the part.</source><translation>Risolvere linearmente, se ciò è adeguato al pezzo.</translation></message>
<message><source>The solve has contact, which opens or spreads as the load changes. It cannot be reversed or scaled up.</source><translation>Il calcolo include un contatto, che si apre o si estende al variare del carico. Non può essere invertito né amplificato.</translation></message>
<message><source>Solve at the highest load and set 'max' to 1 and 'min' to 0; or solve both ends of the cycle as steps, and give 'max_step' and 'min_step'.</source><translation>Risolvere al carico massimo e impostare 'max' a 1 e 'min' a 0; oppure risolvere i due estremi del ciclo come passi e indicare 'max_step' e 'min_step'.</translation></message>
<message><source>The solve has thermal strain. Any stress from it is cycled with the load.</source><translation>Il calcolo include deformazione termica. Ogni tensione che ne deriva cicla con il carico.</translation></message>
<message><source>If the temperature is steady, solve it as a step of its own and give that as the 'preload'.</source><translation>Se la temperatura è costante, risolverla come passo a sé e indicarlo come 'preload'.</translation></message>
<message><source>The load has no 'min', so a fully reversed cycle was assumed.</source><translation>Al carico manca 'min', quindi è stato assunto un ciclo alterno simmetrico.</translation></message>
<message><source>Give 'min': 0 for a pulsating load, -1 for a reversed one.</source><translation>Indicare 'min': 0 per un carico pulsante, -1 per uno alterno.</translation></message>
<message><source>The surface '{name}' is wholly covered by later ones and has no effect.</source><translation>La superficie '{name}' è interamente coperta da quelle successive e non ha effetto.</translation></message>
<message><source>Move it after them, or remove it.</source><translation>Spostarla dopo di esse, o rimuoverla.</translation></message>
<message><source>The treatment '{name}' ends at this point, and the untreated face beside it is the weaker.</source><translation>Il trattamento '{name}' termina in questo punto e la faccia non trattata accanto è la più debole.</translation></message>
<message><source>Add that face to the treatment if it is peened too.</source><translation>Aggiungere quella faccia al trattamento, se è pallinata anch’essa.</translation></message>
<message><source>{count} place(s) are ignored as you chose; the lowest safety factor there is {lowest}. Your reasons: {reasons}.</source><translation>Punti ignorati per vostra scelta: {count}; il coefficiente di sicurezza minimo lì è {lowest}. I vostri motivi: {reasons}.</translation></message>
<message><source>Remove them from 'ignore' to have them assessed.</source><translation>Rimuoverli da 'ignore' per farli valutare.</translation></message>
<message><source>The place that was ignored because of '{reason}' is no longer on the part.</source><translation>Il punto ignorato per '{reason}' non è più sul pezzo.</translation></message>
<message><source>Remove it from 'ignore'.</source><translation>Rimuoverlo da 'ignore'.</translation></message>
<message><source>The steady stress alone uses up the strength, so no amplitude is borne.</source><translation>La sola tensione statica esaurisce la resistenza, quindi nessuna ampiezza è sopportata.</translation></message>
<message><source>Lower the preload or the tensile residual stress.</source><translation>Ridurre il precarico o la tensione residua di trazione.</translation></message>
<message><source>No assessed point is stressed, so there is no finite safety factor.</source><translation>Nessun punto valutato è sollecitato, quindi non esiste un coefficiente di sicurezza finito.</translation></message>
<message><source>Check the load, and the check's 'region'.</source><translation>Controllare il carico e 'region' della verifica.</translation></message>
<message><source>{title} did not run. {reason}</source><translation>{title} non è stato eseguito. {reason}</translation></message>
<message><source>Give what it lacks, or remove the check.</source><translation>Fornire ciò che manca, o rimuovere la verifica.</translation></message>
<message><source>The peak stress of {peak:.0f} MPa is above the {name} of {strength:.0f} MPa. The part will yield there, which the elastic result does not show.</source><translation>La tensione di picco di {peak:.0f} MPa supera la {name} di {strength:.0f} MPa. Lì il pezzo si snerva, cosa che il risultato elastico non mostra.</translation></message>
<message><source>Make a static check as well; this one only keeps the whole section from yielding.</source><translation>Eseguire anche una verifica statica; questa esclude solo lo snervamento dell’intera sezione.</translation></message>
<message><source>The peak stress of {peak:.0f} MPa is beyond what this material bears, with its tensile strength of {strength:.0f} MPa. It has little ductility, and may crack there under the first load.</source><translation>La tensione di picco di {peak:.0f} MPa supera quanto sopporta questo materiale, con la sua resistenza a trazione di {strength:.0f} MPa. È poco duttile e può criccarsi lì al primo carico.</translation></message>
<message><source>Lower the peak with a larger radius or section, or prove the notch by a static test.</source><translation>Ridurre il picco con un raggio o una sezione maggiore, oppure verificare l’intaglio con una prova statica.</translation></message>
<message><source>The library's {name} has a tensile strength of {listed:g} MPa, and its fatigue data do not hold for yours of {given:g} MPa.</source><translation>{name} della libreria ha una resistenza a trazione di {listed:g} MPa e i suoi dati di fatica non valgono per la vostra di {given:g} MPa.</translation></message>
<message><source>Leave 'library' out.</source><translation>Omettere 'library'.</translation></message>
<message><source>The standard's strengths were lowered by up to {loss:.0%} for an effective diameter of {diameter:g} mm, as measured on the model.</source><translation>Le resistenze da norma sono state ridotte fino al {loss:.0%} per un diametro efficace di {diameter:g} mm, misurato sul modello.</translation></message>
<message><source>If the blank was thicker when it was hardened or cast, give its 'effective_diameter'.</source><translation>Se il grezzo era più spesso alla tempra o alla colata, indichi 'effective_diameter'.</translation></message>
<message><source>The strengths are a standard's for a thin test bar, and the size of the part is not known. A thick one is up to {loss:.0%} weaker.</source><translation>Le resistenze sono quelle da norma per un provino sottile, e la dimensione del pezzo non è nota. Un pezzo spesso è fino al {loss:.0%} più debole.</translation></message>
<message><source>Give the material's 'effective_diameter'.</source><translation>Indichi 'effective_diameter' del materiale.</translation></message>
<message><source>Steel is assumed, but the result was solved with a shear modulus of {solved:.3g} MPa, unlike steel's.</source><translation>Si assume acciaio, ma il risultato è stato calcolato con un modulo di taglio di {solved:.3g} MPa, diverso da quello dell’acciaio.</translation></message>
<message><source>Give the material's 'group', and check the result's 'units'.</source><translation>Indicare 'group' del materiale e controllare 'units' del risultato.</translation></message>
<message><source>The result was solved with a shear modulus of {solved:.0f} MPa, and the material's constants give {given:.0f} MPa.</source><translation>Il risultato è stato calcolato con un modulo di taglio di {solved:.0f} MPa, mentre le costanti del materiale danno {given:.0f} MPa.</translation></message>
<message><source>Check that the material is the right one, and its 'group' and 'youngs_modulus'.</source><translation>Controllare che il materiale sia quello giusto, e i suoi 'group' e 'youngs_modulus'.</translation></message>
<message><source>The result has several materials (numbers {numbers}), and all got the same fatigue data.</source><translation>Il risultato ha più materiali (numeri {numbers}) e tutti hanno ricevuto gli stessi dati di fatica.</translation></message>
<message><source>Give each 'body' its own material.</source><translation>Dare a ogni 'body' il proprio materiale.</translation></message>
<message><source>The result has several materials, and the energy in all is taken with the constants given.</source><translation>Il risultato ha più materiali e in tutti l’energia è calcolata con le costanti indicate.</translation></message>
<message><source>Read only points of the material to which they belong.</source><translation>Leggere solo punti del materiale a cui esse appartengono.</translation></message>
<message><source>The point at {where} lies beside a sharp edge, not on it, so its SED is not the notch's.</source><translation>Il punto in {where} è accanto a uno spigolo vivo, non su di esso, quindi la sua SED non è quella dell’intaglio.</translation></message>
<message><source>The edge passes through {edge}.</source><translation>Lo spigolo passa per {edge}.</translation></message>
<message><source>An earlier release gave this verdict. It left loaded faces out and did not weigh its doubts.</source><translation>Questo verdetto viene da una versione precedente, che tralasciava le facce caricate e non pesava i propri dubbi.</translation></message>
<message><source>Run the check again.</source><translation>Ripetere la verifica.</translation></message>
<message><source>In fatigue FKM requires {value:g} = (j_F {basic:g} × j_G {casting:g} + Δj {low_ductility:.2f}) × j_n {statistical:.2f}, where j_n takes the strengths to 97.5 % survival. Not all of these constants are confirmed.</source><translation>A fatica la FKM richiede {value:g} = (j_F {basic:g} × j_G {casting:g} + Δj {low_ductility:.2f}) × j_n {statistical:.2f}, dove j_n porta le resistenze al 97,5 % di sopravvivenza. Non tutte queste costanti sono confermate.</translation></message>
<message><source>If your rules ask for another, leave 'consequences' out and give 'required_safety_factor'.</source><translation>Se le Sue norme ne chiedono un altro, ometta 'consequences' e indichi 'required_safety_factor'.</translation></message>
<message><source>Of a weld's design curve FKM requires {value:g}. That factor is unconfirmed.</source><translation>Rispetto alla curva di progetto di una saldatura la FKM richiede {value:g}. Questo fattore non è confermato.</translation></message>
<message><source>Statically FKM requires {value:g} = j {basic:g} × j_G {casting:g} + Δj {low_ductility:.2f}, where j is the larger of j_p and j_m·R_p/R_m. Not all of these constants are confirmed.</source><translation>Staticamente la FKM richiede {value:g} = j {basic:g} × j_G {casting:g} + Δj {low_ductility:.2f}, dove j è il maggiore tra j_p e j_m·R_p/R_m. Non tutte queste costanti sono confermate.</translation></message>
<message><source>The part is cast. Where a wrought one needs {required:g}, FKM asks {value:g} for its flaws, which it misses.</source><translation>Il pezzo è un getto. Dove a un pezzo laminato o forgiato basta {required:g}, la FKM chiede {value:g} per i difetti, e il pezzo non lo raggiunge.</translation></message>
<message><source>Give 'consequences' and 'casting_quality'.</source><translation>Indichi 'consequences' e 'casting_quality'.</translation></message>
<message><source>The strengths are medians, or near them, and FKM's safety factors assume 97.5 % survival. On that basis {required:g} becomes {value:g}, which the part misses.</source><translation>Le resistenze sono mediane, o quasi, e i coefficienti della FKM presuppongono il 97,5 % di sopravvivenza. Su questa base {required:g} diventa {value:g}, che il pezzo non raggiunge.</translation></message>
<message><source>Give 'consequences' or a 'survival_probability', or choose a standard grade.</source><translation>Indichi 'consequences' o 'survival_probability', oppure scelga un materiale da norma.</translation></message>
<message><source>A fillet weld that carries load may crack from its root, and only its toe was checked.</source><translation>Un cordone d'angolo portante può criccarsi dalla radice, ed è stato verificato solo il piede.</translation></message>
<message><source>Model the unfused gap and check its edges with the 'detail' "root", or choose the joint's own 'detail'.</source><translation>Modelli la zona non fusa e ne verifichi gli spigoli con 'detail' "root", oppure scelga il 'detail' del giunto.</translation></message>
<message><source>The preloaded contact opens at about {multiple:.2g} times the service load, and {required:g} is required. Beyond that, the stresses grow faster than the safety factor assumes.</source><translation>Il contatto precaricato si apre a circa {multiple:.2g} volte il carico di esercizio, ed è richiesto {required:g}. Oltre, le tensioni crescono più in fretta di quanto il coefficiente di sicurezza supponga.</translation></message>
<message><source>Raise the preload; or solve at the required multiple of the service load, and require 1.</source><translation>Aumenti il precarico; oppure calcoli con il multiplo richiesto del carico di esercizio, e richieda 1.</translation></message>
<message><source>The preloaded contact opens at about {multiple:.2g} times the service load. A higher safety factor says how far the stresses are from their limit, not how much more load the joint bears.</source><translation>Il contatto precaricato si apre a circa {multiple:.2g} volte il carico di esercizio. Un coefficiente di sicurezza più alto dice quanto le tensioni distano dal loro limite, non quanto carico in più sopporta il giunto.</translation></message>
<message><source>Nothing is needed for the required safety factor.</source><translation>Per il coefficiente di sicurezza richiesto non serve nulla.</translation></message>
<message><source>The model is cut on a plane of antisymmetry. Its other half has the opposite stress, and a safety factor of {safety_factor:.3g} at the mirror image of {where}.</source><translation>Il modello è tagliato su un piano di antisimmetria. L'altra metà ha la tensione opposta e un coefficiente di sicurezza di {safety_factor:.3g} nel punto speculare a {where}.</translation></message>
<message><source>Reverse the load, or model the whole part.</source><translation>Inverta il carico, o modelli il pezzo intero.</translation></message>
<message><source>This place was solved in a submodel of {nodes:,} nodes, with elements of {size:.2g} mm.</source><translation>Questo punto è stato calcolato in un sottomodello di {nodes:,} nodi, con elementi di {size:.2g} mm.</translation></message>
<message><source>This place was solved in a submodel of {nodes:,} nodes, with elements of {size:.2g} mm. It stands for the rest of its notch, which the coarse solve loads no harder, to within 2 %.</source><translation>Questo punto è stato calcolato in un sottomodello di {nodes:,} nodi, con elementi di {size:.2g} mm. Vale per il resto del suo intaglio, che secondo il calcolo grossolano non è più caricato, entro il 2 %.</translation></message>
<message><source>The coarse mesh is {mismatch:.1%} too stiff round this submodel, so its stress may be that much too low.</source><translation>Attorno a questo sottomodello la mesh grossolana è troppo rigida del {mismatch:.1%}; la sua tensione può essere troppo bassa di altrettanto.</translation></message>
<message><source>Converge again with a larger node budget, or mesh the whole part more finely.</source><translation>Ripeta la convergenza con un limite di nodi maggiore, o infittisca la mesh di tutto il pezzo.</translation></message>
<message><source>The cut of a submodel can hide 3 % of secondary bending.</source><translation>Il taglio di un sottomodello può nascondere il 3 % di flessione secondaria.</translation></message>
<message><source>So near the requirement, refine and re-run, which solves the whole part.</source><translation>Così vicino al requisito, infittire e ripetere: così si calcola l'intero pezzo.</translation></message>
<message><source>The submodel is {mismatch:.0%} softer than the mesh that drives its cut, so its stress is too low.</source><translation>Il sottomodello è più cedevole del {mismatch:.0%} rispetto alla mesh che ne guida il taglio, quindi la sua tensione è troppo bassa.</translation></message>
<message><source>Raise the node budget, so that it needs no cut. Or model the radius yourself, and give the check its face.</source><translation>Aumentare il limite di nodi, perché non serva un taglio. Oppure modellare il raggio e assegnarne la faccia alla verifica.</translation></message>
<message><source>large displacements</source><translation>grandi spostamenti</translation></message>
<message><source>tetrahedra</source><translation>tetraedri</translation></message>
<message><source>elements</source><translation>elementi</translation></message>
<message><source>The highest load is at least {share:.0%} of the buckling load. The bending then grows faster than the load, so this safety factor is too high.</source><translation>Il carico massimo è almeno il {share:.0%} del carico critico. La flessione cresce allora più del carico, quindi questo coefficiente di sicurezza è troppo alto.</translation></message>
<message><source>Run a buckling analysis, and stiffen the part.</source><translation>Esegua un'analisi di instabilità e irrigidisca il pezzo.</translation></message>
<message><source>a support</source><translation>un vincolo</translation></message>
<message><source>a concentrated load</source><translation>un carico concentrato</translation></message>
<message><source>'at' must be a list of 1 to {0:,} positions.</source><translation>'at' deve essere un elenco di posizioni, da 1 a {0:,}.</translation></message>
<message><source>a factor on the solved load</source><translation>un fattore sul carico calcolato</translation></message>
<message><source>Result</source><translation>Risultato</translation></message>
<message><source>History</source><translation>Storia di carico</translation></message>
<message><source>One pass of load factors in time: a table, or a list.</source><translation>Un passaggio dei fattori di carico nel tempo: una tabella o un elenco.</translation></message>
<message><source>Cycles in one pass</source><translation>Cicli per passaggio</translation></message>
<message><source>Another result on the same mesh; else the study's.</source><translation>Un altro risultato sulla stessa mesh; altrimenti quello dello studio.</translation></message>
<message><source>Step</source><translation>Passo</translation></message>
<message><source>Its step; see the study's 'step_numbers'.</source><translation>Il suo passo; vedere 'step_numbers' dello studio.</translation></message>
<message><source>Factor</source><translation>Fattore</translation></message>
<message><source>On that solved load, which does not grow with the cyclic one.</source><translation>Su quel carico calcolato, che non cresce con quello ciclico.</translation></message>
<message><source>Included in the steps</source><translation>Compreso nei passi</translation></message>
<message><source>The cycle's two steps hold it already, as those of a bolt or a press fit do.</source><translation>I due passi del ciclo lo contengono già, come per una vite o un calettamento.</translation></message>
<message><source>Highest factor</source><translation>Fattore massimo</translation></message>
<message><source>On this case's solved load.</source><translation>Sul carico calcolato di questo caso.</translation></message>
<message><source>Lowest factor</source><translation>Fattore minimo</translation></message>
<message><source>Phase</source><translation>Fase</translation></message>
<message><source>By which its sine lags.</source><translation>Di cui ritarda la sua sinusoide.</translation></message>
<message><source>Name</source><translation>Nome</translation></message>
<message><source>Shown in the report.</source><translation>Compare nella relazione.</translation></message>
<message><source>Keeps its own time</source><translation>Con ritmo proprio</translation></message>
<message><source>Cases with this keep no time with those without, so their worst meeting counts.</source><translation>Questi casi non sono sincroni con gli altri, quindi conta la loro combinazione peggiore.</translation></message>
<message><source>Of its sine, beside other cases' histories. A history of its own scales it.</source><translation>Della sua sinusoide, accanto alle storie di altri casi. Una storia propria la scala.</translation></message>
<message><source>Load case {0}</source><translation>Caso di carico {0}</translation></message>
<message><source>{0} at a phase of {1:g}°</source><translation>{0} con una fase di {1:g}°</translation></message>
<message><source>The solved load times this is the top of the cycle.</source><translation>Il carico calcolato per questo fattore è il massimo del ciclo.</translation></message>
<message><source>0 for a pulsating load. Fully reversed if left out.</source><translation>0 per un carico pulsante. Alterno simmetrico se omesso.</translation></message>
<message><source>Top step</source><translation>Passo superiore</translation></message>
<message><source>With 'min_step': a cycle between two solved steps.</source><translation>Con 'min_step': un ciclo tra due passi calcolati.</translation></message>
<message><source>Bottom step</source><translation>Passo inferiore</translation></message>
<message><source>The other end of that cycle.</source><translation>L’altro estremo di quel ciclo.</translation></message>
<message><source>Block spectrum</source><translation>Spettro a blocchi</translation></message>
<message><source>One pass as rows of cycles, max and min: a table, or a list.</source><translation>Un passaggio come righe di cicli, max e min: una tabella o un elenco.</translation></message>
<message><source>Preload</source><translation>Precarico</translation></message>
<message><source>A steady load case.</source><translation>Un caso di carico statico.</translation></message>
<message><source>Load cases that act together, each with its own factors.</source><translation>Casi di carico che agiscono insieme, ciascuno con i propri fattori.</translation></message>
<message><source>Miner's rule</source><translation>Regola di Miner</translation></message>
<message><source>How cycles below the limit count.</source><translation>Come contano i cicli sotto il limite.</translation></message>
<message><source>Allowed damage sum</source><translation>Danno cumulato ammesso</translation></message>
<message><source>0.3 is the lowest that FKM allows; Miner's own is 1.</source><translation>0,3 è il minimo secondo FKM; quello di Miner è 1.</translation></message>
<message><source>Temperature</source><translation>Temperatura</translation></message>
<message><source>In service; only FKM counts it.</source><translation>In esercizio; solo FKM ne tiene conto.</translation></message>
<message><source>max and min</source><translation>max e min</translation></message>
<message><source>two steps</source><translation>due passi</translation></message>
<message><source>{0} load cases acting together</source><translation>{0} casi di carico che agiscono insieme</translation></message>
<message><source>a cycle between steps {0} and {1}</source><translation>un ciclo tra i passi {0} e {1}</translation></message>
<message><source>a history of load factors</source><translation>una storia di fattori di carico</translation></message>
<message><source>a block spectrum</source><translation>uno spettro a blocchi</translation></message>
<message><source>from {0:g} to {1:g} times the solved load</source><translation>da {0:g} a {1:g} volte il carico calcolato</translation></message>
<message><source>the cycles meet at their worst</source><translation>i cicli si combinano nel modo peggiore</translation></message>
<message><source>{0} cycles in one pass</source><translation>{0} cicli per passaggio</translation></message>
<message><source> on a preload</source><translation> su un precarico</translation></message>
<message><source>The load cases need histories of one length, or else none of them a history.</source><translation>I casi di carico richiedono storie della stessa lunghezza, oppure nessuna storia.</translation></message>
<message><source>A history says how the cases meet in time, so none can be 'asynchronous'.</source><translation>Una storia stabilisce come i casi si incontrano nel tempo, quindi nessuno può essere 'asynchronous'.</translation></message>
<message><source>Beside a history, each case with a sine needs the same 'cycles' in one pass, and the same 'asynchronous'.</source><translation>Accanto a una storia, ogni caso sinusoidale richiede gli stessi 'cycles' per passaggio e lo stesso 'asynchronous'.</translation></message>
<message><source>'cycles' counts within one pass of a history, and no case has one. Leave it out.</source><translation>'cycles' conta entro un passaggio di una storia, e nessun caso ne ha una. Ometterlo.</translation></message>
<message><source>A cycle between steps needs 'max_step' and a different 'min_step', or its amplitude is zero.</source><translation>Un ciclo tra passi richiede 'max_step' e un diverso 'min_step', altrimenti l’ampiezza è nulla.</translation></message>
<message><source>The load is given twice, by {0}. Keep one.</source><translation>Il carico è indicato due volte, con {0}. Tenerne una.</translation></message>
<message><source> and by </source><translation> e con </translation></message>
<message><source>A preload that is 'included' needs 'max_step' and 'min_step', and takes no 'factor'.</source><translation>Un precarico con 'included' richiede 'max_step' e 'min_step', e non ha un 'factor'.</translation></message>
<message><source>The load has zero amplitude: 'max' and 'min' are both {0:g}. Give two different factors.</source><translation>Il carico ha ampiezza nulla: 'max' e 'min' valgono entrambi {0:g}. Indicare due fattori diversi.</translation></message>
<message><source>The load's 'min' ({0:g}) exceeds its 'max' ({1:g}). Swap them, or give both.</source><translation>'min' del carico ({0:g}) supera 'max' ({1:g}). Scambiarli, o indicarli entrambi.</translation></message>
<message><source>Each block of a spectrum needs a positive number of cycles, and a 'max' above its 'min'.</source><translation>Ogni blocco di uno spettro richiede un numero positivo di cicli e 'max' maggiore di 'min'.</translation></message>
<message><source>The load has zero amplitude: its factors never change. Give a history that varies.</source><translation>Il carico ha ampiezza nulla: i suoi fattori non cambiano mai. Indicare una storia variabile.</translation></message>
<message><source>'{0}' is steady</source><translation>'{0}' è costante</translation></message>
<message><source>'{0}' pulsates</source><translation>'{0}' è pulsante</translation></message>
<message><source>'{0}' alternates</source><translation>'{0}' è alternato</translation></message>
<message><source>'{0}' runs between two factors</source><translation>'{0}' varia tra due fattori</translation></message>
<message><source>'{0}' follows a history</source><translation>'{0}' segue una storia di carico</translation></message>
<message><source>'{0}' rotates</source><translation>'{0}' ruota</translation></message>
<message><source>'{0}' rotates, and its size follows a history</source><translation>'{0}' ruota, e la sua intensità segue una storia di carico</translation></message>
<message><source>'{0}' follows that history along the axis</source><translation>'{0}' segue quella storia lungo l'asse</translation></message>
<message><source>'{0}' is steady along the axis</source><translation>'{0}' è costante lungo l'asse</translation></message>
<message><source>Top of the cycle</source><translation>Massimo del ciclo</translation></message>
<message><source>Bottom of the cycle</source><translation>Minimo del ciclo</translation></message>
<message><source>'{0}' cannot rotate: only a force, a moment or the weight can.</source><translation>'{0}' non può ruotare: possono farlo solo una forza, un momento o il peso.</translation></message>
<message><source>'{0}' lies along the axis, so rotating changes nothing. Call it steady.</source><translation>'{0}' è lungo l'asse, quindi ruotare non cambia nulla. Scelga costante.</translation></message>
<message><source>'cycles' counts within one pass of a history, and no load has one. Leave it out.</source><translation>'cycles' conta entro un passaggio di una storia, e nessun carico ne ha una. Ometterlo.</translation></message>
<message><source>One load follows a history and another a cycle. Say once how many cycles or turns there are in one pass of the history ('cycles').</source><translation>Un carico segue una storia e un altro un ciclo. Indicare una volta quanti cicli o giri ci sono in un passaggio della storia ('cycles').</translation></message>
<message><source>A history, the turns and another cycle cannot each keep their own time. Put that cycle into a history, or let the rotating load be in time with it.</source><translation>Una storia, i giri e un altro ciclo non possono avere ciascuno il proprio tempo. Inserire quel ciclo in una storia, oppure rendere il carico rotante sincrono con esso.</translation></message>
<message><source>Every load is steady, so nothing fatigues the part. Say which of them varies.</source><translation>Tutti i carichi sono costanti, quindi nulla affatica il pezzo. Indichi quale varia.</translation></message>
<message><source>With contact or a nonlinear solver, solves cannot be added up, so '{0}' can only go between two states, at a phase of 0° or 180°. On a round part, let a rotating load alternate. Else tie the faces and solve linearly.</source><translation>Con il contatto o un solutore non lineare i risultati non si possono sommare, quindi '{0}' può solo variare tra due stati, con una fase di 0° o 180°. Su un pezzo tondo, tratti un carico rotante come alternato. Altrimenti leghi le facce e calcoli in modo lineare.</translation></message>
<message><source>A history and the cycles in one pass of it cannot both number over {0:,}. Give the history as fewer levels, each lasting the same time.</source><translation>Una storia e i cicli di un suo passaggio non possono superare entrambi {0:,}. Dare la storia con meno livelli, tutti della stessa durata.</translation></message>
<message><source>faces</source><translation>facce</translation></message>
<message><source>CAD faces or edges, as Object.Face3, or a deck's sets and surfaces.</source><translation>Facce o spigoli CAD, come Object.Face3, o insiemi e superfici di un file di input.</translation></message>
<message><source>nodes</source><translation>nodi</translation></message>
<message><source>Node numbers of the result.</source><translation>Numeri dei nodi del risultato.</translation></message>
<message><source>material</source><translation>materiale</translation></message>
<message><source>The solver's material number.</source><translation>Il numero del materiale nel solutore.</translation></message>
<message><source>Region</source><translation>Regione</translation></message>
<message><source>The face '{0}' does not exist in {1}. {2}</source><translation>La faccia '{0}' non esiste in {1}. {2}</translation></message>
<message><source>'faces' must be a list of names such as ["Shaft.Face3"].</source><translation>'faces' deve essere un elenco di nomi, come ["Shaft.Face3"].</translation></message>
<message><source>'nodes' must be a list of node numbers.</source><translation>'nodes' deve essere un elenco di numeri di nodo.</translation></message>
<message><source>A region needs one of: {0}.</source><translation>Una regione richiede uno tra: {0}.</translation></message>
<message><source>A region's plane needs a normal, and its cylinder two different ends.</source><translation>Il piano di una regione richiede una normale, e il suo cilindro due estremi diversi.</translation></message>
<message><source>A region names node {0}, which {1} does not have. Was it meshed again?</source><translation>Una regione indica il nodo {0}, che {1} non ha. La mesh è stata rifatta?</translation></message>
<message><source>Residual field</source><translation>Campo di tensioni residue</translation></message>
<message><source>A result with the stress left by rolling, overload or heat treatment, on any mesh.</source><translation>Un risultato con la tensione lasciata da rullatura, sovraccarico o trattamento termico, su qualsiasi mesh.</translation></message>
<message><source>Step of the residual field</source><translation>Passo del campo residuo</translation></message>
<message><source>As `info` lists it; else the last.</source><translation>Come lo elenca `info`; altrimenti l'ultimo.</translation></message>
<message><source>Material</source><translation>Materiale</translation></message>
<message><source>Takes the place of the study's.</source><translation>Sostituisce quello dello studio.</translation></message>
<message><source>Kind</source><translation>Tipo</translation></message>
<message><source>What the faces in the region are.</source><translation>Che cosa sono le facce nella regione.</translation></message>
<message><source>Reason</source><translation>Motivo</translation></message>
<message><source>Why that is right; the report records it.</source><translation>Perché è corretto; la relazione lo riporta.</translation></message>
<message><source>Tells two checks by one method apart.</source><translation>Distingue due verifiche con lo stesso metodo.</translation></message>
<message><source>Role</source><translation>Ruolo</translation></message>
<message><source>A comparison is a second opinion, and never sets the outcome.</source><translation>Un confronto è un secondo parere e non determina mai l’esito.</translation></message>
<message><source>From 0.</source><translation>Da 0.</translation></message>
<message><source>For a load factor of one.</source><translation>Per un fattore di carico unitario.</translation></message>
<message><source>Units</source><translation>Unità</translation></message>
<message><source>Of the result; mm-MPa if left out. The study is always in mm and MPa.</source><translation>Del risultato; mm-MPa se omesse. Lo studio è sempre in mm e MPa.</translation></message>
<message><source>Kind of model</source><translation>Tipo di modello</translation></message>
<message><source>Told from the stresses if left out.</source><translation>Se omesso, è dedotto dalle tensioni.</translation></message>
<message><source>Reader</source><translation>Lettore</translation></message>
<message><source>For a .frd.</source><translation>Per un .frd.</translation></message>
<message><source>Stress array</source><translation>Campo delle tensioni</translation></message>
<message><source>Its name in a VTK file.</source><translation>Il suo nome in un file VTK.</translation></message>
<message><source>Tensor order</source><translation>Ordine del tensore</translation></message>
<message><source>In a VTK file, such as 'xx yy zz xy xz yz'.</source><translation>In un file VTK, ad esempio 'xx yy zz xy xz yz'.</translation></message>
<message><source>Detect boundaries</source><translation>Riconosci i contorni</translation></message>
<message><source>Find supports, loads and symmetry planes in a file.</source><translation>Trova vincoli, carichi e piani di simmetria in un file.</translation></message>
<message><source>Stress path</source><translation>Percorso di tensione</translation></message>
<message><source>Instead of a result: depth and stress below one point.</source><translation>Al posto di un risultato: profondità e tensione sotto un punto.</translation></message>
<message><source>Required safety factor</source><translation>Coefficiente di sicurezza richiesto</translation></message>
<message><source>Utilisation is this over the safety factor.</source><translation>L’utilizzo è questo valore diviso il coefficiente di sicurezza.</translation></message>
<message><source>Required life</source><translation>Durata richiesta</translation></message>
<message><source>Cycles, or passes of a history or spectrum. Else the fatigue limit.</source><translation>Cicli, o passaggi di una storia o di uno spettro. Altrimenti il limite di fatica.</translation></message>
<message><source>Needs the material's scatter index. Its strengths count as medians unless they are a standard's.</source><translation>Richiede l'indice di dispersione del materiale. Le sue resistenze contano come mediane, se non sono da norma.</translation></message>
<message><source>Of the whole part.</source><translation>Dell’intero pezzo.</translation></message>
<message><source>Load</source><translation>Carico</translation></message>
<message><source>Factors on the solved load.</source><translation>Fattori sul carico calcolato.</translation></message>
<message><source>Sharp edges</source><translation>Spigoli vivi</translation></message>
<message><source>Whether the sharp re-entrant edges are welds. Asked where that could change the outcome.</source><translation>Se gli spigoli vivi rientranti sono saldature. Viene chiesto dove può cambiare l’esito.</translation></message>
<message><source>Consequences of failure</source><translation>Conseguenze del cedimento</translation></message>
<message><source>Each check must then reach FKM's safety factor, if that is above the required one.</source><translation>Ogni verifica deve allora raggiungere il coefficiente della FKM, se supera quello richiesto.</translation></message>
<message><source>Regularly inspected</source><translation>Ispezionato regolarmente</translation></message>
<message><source>Lowers FKM's safety factor in fatigue.</source><translation>Riduce il coefficiente di sicurezza a fatica della FKM.</translation></message>
<message><source>Casting quality</source><translation>Qualità del getto</translation></message>
<message><source>Tested means non-destructively. It sets FKM's factor for castings.</source><translation>Controllato significa in modo non distruttivo. Determina il fattore della FKM per i getti.</translation></message>
<message><source>The highest load is unlikely</source><translation>Il carico massimo è improbabile</translation></message>
<message><source>Lowers FKM's static safety factor.</source><translation>Riduce il coefficiente di sicurezza statico della FKM.</translation></message>
<message><source>'residual_step' needs its 'residual_result'.</source><translation>'residual_step' richiede il suo 'residual_result'.</translation></message>
<message><source>A [[body]] needs its 'region'.</source><translation>Un [[body]] richiede 'region'.</translation></message>
<message><source>A [[boundary]] needs its 'region'.</source><translation>Un [[boundary]] richiede 'region'.</translation></message>
<message><source>An [[ignore]] needs its 'region' and its 'reason'.</source><translation>Un [[ignore]] richiede 'region' e 'reason'.</translation></message>
<message><source>A stress path needs two or more depths, and one stress for each.</source><translation>Un percorso di tensione richiede almeno due profondità, ciascuna con una tensione.</translation></message>
<message><source>Inspection, casting quality and a rare load set FKM's safety factors. Give 'consequences' too.</source><translation>Ispezione, qualità del getto e un carico raro determinano i coefficienti della FKM. Indichi anche 'consequences'.</translation></message>
<message><source>A study has either a 'result' or a 'stress_path', not both.</source><translation>Uno studio ha 'result' oppure 'stress_path', non entrambi.</translation></message>
<message><source>Every check is a comparison, so none decides. Set one's 'role' to "{0}".</source><translation>Ogni verifica è un confronto, quindi nessuna decide. Impostare 'role' di una su "{0}".</translation></message>
<message><source>A residual field acts on the whole part. Give it in one surface only.</source><translation>Un campo residuo agisce su tutto il pezzo. Indicarlo in una sola superficie.</translation></message>
<message><source>A residual field and 'balance' need a 'result', not a 'stress_path'.</source><translation>Un campo residuo e 'balance' richiedono un 'result', non uno 'stress_path'.</translation></message>
<message><source>A 'stress_path' is one point under one load, so regions, bodies, steps and load cases do not apply.</source><translation>'stress_path' è un solo punto sotto un solo carico, quindi regioni, corpi, passi e casi di carico non si applicano.</translation></message>
<message><source>Step numbers</source><translation>Numeri dei passi</translation></message>
<message><source>Whether they count the solver's own steps, or the increments that `info` lists. Needed where these differ.</source><translation>Se contano i passi del solutore o gli incrementi elencati da `info`. Necessario dove differiscono.</translation></message>
<message><source>In time</source><translation>Nel tempo</translation></message>
<message><source>A steady load grows with the cyclic ones, and a preload does not.</source><translation>Un carico costante cresce con quelli ciclici, un precarico no.</translation></message>
<message><source>On this load.</source><translation>Su questo carico.</translation></message>
<message><source>Axis</source><translation>Asse</translation></message>
<message><source>About which it turns; else that of the part's round faces.</source><translation>Attorno a cui ruota; altrimenti quello delle facce tonde del pezzo.</translation></message>
<message><source>In time with the others</source><translation>In sincronia con gli altri</translation></message>
<message><source>The other loads have one cycle each turn. Else their worst meeting counts.</source><translation>Gli altri carichi compiono un ciclo a ogni giro. Altrimenti conta la loro combinazione peggiore.</translation></message>
<message><source>Moment</source><translation>Momento</translation></message>
<message><source>Right-handed about its axis.</source><translation>Destrorso attorno al suo asse.</translation></message>
<message><source>Acts as</source><translation>Agisce come</translation></message>
<message><source>A torque is about the axis of its faces, and bending is across it.</source><translation>Una coppia agisce attorno all'asse delle sue facce, la flessione di traverso.</translation></message>
<message><source>'{0}' does not apply where 'varies' is "{1}". Leave it out.</source><translation>'{0}' non vale se 'varies' è "{1}". Lo ometta.</translation></message>
<message><source>Give the 'history' that this load follows.</source><translation>Indichi con 'history' l'andamento di questo carico.</translation></message>
<message><source>'axis' must not be [0, 0, 0].</source><translation>'axis' non può essere [0, 0, 0].</translation></message>
<message><source>Give the 'moment' in Nm.</source><translation>Indichi 'moment' in Nm.</translation></message>
<message><source>Tests have missed this method by more than the margin: one in twenty would give a safety factor below {low:.2f}.</source><translation>Le prove si scostano da questo metodo più del margine: una su venti darebbe un coefficiente di sicurezza inferiore a {low:.2f}.</translation></message>
<message><source>Require a higher safety factor, or test the part.</source><translation>Richiedere un coefficiente di sicurezza più alto o provare il pezzo.</translation></message>
<message><source>A fatigue limit of plain specimens would narrow it most.</source><translation>Un limite di fatica su provini lisci restringerebbe di più l'intervallo.</translation></message>
<message><source>A fatigue limit of notched specimens would narrow it most.</source><translation>Un limite di fatica su provini intagliati restringerebbe di più l'intervallo.</translation></message>
<message><source>a section that yields first</source><translation>una sezione che si snerva prima</translation></message>
<message><source>a weld</source><translation>una saldatura</translation></message>
<message><source>a sharp edge</source><translation>uno spigolo vivo</translation></message>
<message><source>this kind of material</source><translation>questo tipo di materiale</translation></message>
<message><source>a steel above 1,400 MPa</source><translation>un acciaio oltre 1400 MPa</translation></message>
<message><source>treated aluminium</source><translation>alluminio trattato</translation></message>
<message><source>a load of varying amplitude</source><translation>un carico ad ampiezza variabile</translation></message>
<message><source>this temperature</source><translation>questa temperatura</translation></message>
<message><source>a life below 50,000 cycles</source><translation>una vita inferiore a 50 000 cicli</translation></message>
<message><source>this metal beyond 2,000,000 cycles</source><translation>questo metallo oltre 2 000 000 di cicli</translation></message>
<message><source>No band is given. We have no tests for: {0}.</source><translation>Nessuna banda di dispersione. Ci mancano prove per: {0}.</translation></message>
<message><source>Converging the hot spots would narrow it most.</source><translation>La convergenza dei punti critici restringerebbe di più l'intervallo.</translation></message>
<message><source>the check '{0}'</source><translation>la verifica '{0}'</translation></message>
<message><source>All that the check '{0}' would assess is ignored. Narrow the [[ignore]].</source><translation>Tutto ciò che la verifica '{0}' valuterebbe è ignorato. Restringere [[ignore]].</translation></message>
<message><source>The welds are judged as they are modelled. A fillet weld that carries load may crack sooner, from its root.</source><translation>Le saldature sono valutate come sono modellate. Un cordone d'angolo portante può criccarsi prima, dalla radice.</translation></message>
<message><source>For such a weld, model the unfused gap, or check its throat by hand.</source><translation>Per un tale cordone modellare la fessura non fusa, o verificarne a mano la sezione di gola.</translation></message>
<message><source>SED of a weld</source><translation>SED di una saldatura</translation></message>
<message><source>it cannot be judged: {0}</source><translation>non può essere giudicato: {0}</translation></message>
<message><source>its safety factor would be {0:.3g}</source><translation>il suo coefficiente di sicurezza sarebbe {0:.3g}</translation></message>
<message><source>the joints of the shells are welds</source><translation>i giunti dei gusci sono saldature</translation></message>
<message><source>the sharp edges are welds</source><translation>gli spigoli vivi sono saldature</translation></message>
<message><source>sharp edge</source><translation>spigolo vivo</translation></message>
<message><source>weld</source><translation>saldatura</translation></message>
<message><source>Stresses</source><translation>Tensioni</translation></message>
<message><source>SED along the edge</source><translation>SED lungo lo spigolo</translation></message>
<message><source>Distance along the edge [mm]</source><translation>Distanza lungo lo spigolo [mm]</translation></message>
<message><source>Mean SED of the solved load [MJ/m³]</source><translation>SED media del carico calcolato [MJ/m³]</translation></message>
<message><source>Mean SED</source><translation>SED media</translation></message>
<message><source>is singular ({0})</source><translation>è singolare ({0})</translation></message>
<message><source>has too coarse a mesh</source><translation>ha una mesh troppo grossolana</translation></message>
<message><source>not known</source><translation>non noto</translation></message>
<message><source>Only a hot spot on a mesh can be ignored.</source><translation>Si può ignorare solo un punto critico su una mesh.</translation></message>
<message><source>Nodes of the submodel</source><translation>Nodi del sottomodello</translation></message>
<message><source>Mismatch on its cut</source><translation>Scarto sul taglio</translation></message>
<message><source>work of the coarse stresses over the submodel's</source><translation>lavoro delle tensioni grossolane rispetto a quello del sottomodello</translation></message>
<message><source>Method chosen</source><translation>Metodo scelto</translation></message>
<message><source>Why</source><translation>Perché</translation></message>
<message><source>Safety factor below the layer</source><translation>Coefficiente di sicurezza sotto lo strato</translation></message>
<message><source>below the layer it is lower than the {0:.3g} of {1} at the surface</source><translation>sotto lo strato è inferiore al valore {0:.3g} di {1} in superficie</translation></message>
<message><source>Solved load</source><translation>Carico calcolato</translation></message>
<message><source>Stress below the surface</source><translation>Tensione sotto la superficie</translation></message>
<message><source>Depth [mm]</source><translation>Profondità [mm]</translation></message>
<message><source>Stress [MPa]</source><translation>Tensione [MPa]</translation></message>
<message><source>Load, top of the cycle</source><translation>Carico, massimo del ciclo</translation></message>
<message><source>Residual</source><translation>Residua</translation></message>
<message><source>Total</source><translation>Totale</translation></message>
<message><source>Critical depth {0:.3g} mm</source><translation>Profondità critica {0:.3g} mm</translation></message>
<message><source>Haigh diagram</source><translation>Diagramma di Haigh</translation></message>
<message><source>Mean stress, with residual stress [MPa]</source><translation>Tensione media, con la residua [MPa]</translation></message>
<message><source>Amplitude [MPa]</source><translation>Ampiezza [MPa]</translation></message>
<message><source>Limit</source><translation>Limite</translation></message>
<message><source>Load line</source><translation>Retta di carico</translation></message>
<message><source>Applied cycle</source><translation>Ciclo applicato</translation></message>
<message><source>The verdict has no check '{0}'. {1}</source><translation>Il verdetto non ha la verifica '{0}'. {1}</translation></message>
<message><source>The SED needs the elastic constants. Give both Young's modulus and Poisson's ratio (--youngs-modulus and --poissons-ratio on the command line).</source><translation>La SED richiede le costanti elastiche. Indicare modulo di Young e coefficiente di Poisson (--youngs-modulus e --poissons-ratio sulla riga di comando).</translation></message>
<message><source>'{0}' must be a list of {1} numbers.</source><translation>'{0}' deve essere un elenco di {1} numeri.</translation></message>
<message><source>'{0}' must be text in quotes, not {1}.</source><translation>'{0}' deve essere un testo tra virgolette, non {1}.</translation></message>
<message><source>'{0}' cannot be '{1}'. {2}</source><translation>'{0}' non può essere '{1}'. {2}</translation></message>
<message><source>'{0}' must be {1}, without quotes or unit, not {2}.</source><translation>'{0}' deve essere {1}, senza virgolette né unità, non {2}.</translation></message>
<message><source>'{0}' is {1}, but must {2}{3}. Check the value and its unit.</source><translation>'{0}' è {1}, ma deve {2}{3}. Controllare il valore e la sua unità.</translation></message>
<message><source>'{0}' must be a table of keys and values.</source><translation>'{0}' deve essere una tabella di chiavi e valori.</translation></message>
<message><source>Unknown key '{0}' in {1}. {2}</source><translation>Chiave sconosciuta '{0}' in {1}. {2}</translation></message>
<message><source>Each [[{0}]] needs its '{1}'. Choose from: {2}.</source><translation>Ogni [[{0}]] richiede '{1}'. Scegliere tra: {2}.</translation></message>
<message><source>'{0}' must be true or false, not {1}.</source><translation>'{0}' deve essere true o false, non {1}.</translation></message>
<message><source>A force or a displacement needs three components: x, y and z.</source><translation>Una forza o uno spostamento richiede tre componenti: x, y e z.</translation></message>
<message><source>A force of zero has no direction. Leave it out.</source><translation>Una forza nulla non ha direzione. Ometterla.</translation></message>
<message><source>'{0}' has no {1}.</source><translation>'{0}' non ha {1}.</translation></message>
<message><source>moved by {0:.5g} mm along {1}</source><translation>spostato di {0:.5g} mm lungo {1}</translation></message>
<message><source>a prescribed movement</source><translation>un movimento imposto</translation></message>
<message><source>{0:.5g} revolutions per minute</source><translation>{0:.5g} giri al minuto</translation></message>
<message><source>its own weight</source><translation>peso proprio</translation></message>
<message><source>{0}, times {1:.4g}</source><translation>{0}, per {1:.4g}</translation></message>
<message><source>Mesh and solve again.</source><translation>Rifare la mesh e risolvere di nuovo.</translation></message>
<message><source>{changed} changed since '{analysis}' was solved, so these numbers are for the earlier model.</source><translation>{changed} subito modifiche dopo il calcolo di '{analysis}', quindi questi numeri valgono per il modello precedente.</translation></message>
<message><source>Whether '{analysis}' has changed since it was solved cannot be known: this addon did not see that solve, and {obstacle}.</source><translation>Non si può sapere se '{analysis}' è cambiata dopo il calcolo: questo addon non ha visto quel calcolo e {obstacle}.</translation></message>
<message><source>Solve once more; from then on, changes are noticed.</source><translation>Risolvere ancora una volta; da allora le modifiche vengono notate.</translation></message>
<message><source>{face} of '{owner}' was a {before} and is now a {now}. FreeCAD may have renumbered the faces.</source><translation>{face} di '{owner}' era di tipo {before} e ora è di tipo {now}. FreeCAD potrebbe aver rinumerato le facce.</translation></message>
<message><source>Choose them again.</source><translation>Sceglierle di nuovo.</translation></message>
<message><source>FreeCAD solved for {share:.0%} of '{force}', as the mesh has another area than its curved faces.</source><translation>FreeCAD ha calcolato con il {share:.0%} di '{force}', perché la mesh ha un'area diversa da quella delle facce curve.</translation></message>
<message><source>Converge the hot spots, or mesh those faces more finely.</source><translation>Portare a convergenza i punti critici o infittire la mesh su quelle facce.</translation></message>
<message><source>Converge its hot spots, or raise the node budget.</source><translation>Porti a convergenza i punti critici, o aumenti il limite di nodi.</translation></message>
<message><source>The hot spot at {where} could not be converged, and is judged on the mesh that there is. {reason}</source><translation>Il punto critico in {where} non è giunto a convergenza ed è giudicato sulla mesh esistente. {reason}</translation></message>
<message><source>Mesh the part more finely there, and solve again.</source><translation>Infittisca lì la mesh del pezzo e ripeta il calcolo.</translation></message>
<message><source>'{0}' has no fatigue verdict yet. Run the check first.</source><translation>'{0}' non ha ancora un verdetto a fatica. Eseguire prima la verifica.</translation></message>
<message><source>The fatigue verdict is stale: the model, the solve or an input has changed. Run the check again.</source><translation>Il verdetto a fatica è superato: il modello, il calcolo o un dato è cambiato. Ripetere la verifica.</translation></message>
<message><source>The study names the face {0}, and this document has no object '{1}'. Import it into the document that it came from.</source><translation>Lo studio indica la faccia {0} e questo documento non ha l’oggetto '{1}'. Importarlo nel documento da cui proviene.</translation></message>
<message><source>Gmsh was not found. Set its path in the FEM preferences.</source><translation>Gmsh non è stato trovato. Ne imposti il percorso nelle preferenze FEM.</translation></message>
<message><source>{0} of '{1}', to which '{2}' refers, is not on the mesh. Mesh and solve again, or choose its faces again.</source><translation>{0} di '{1}', a cui si riferisce '{2}', non è sulla mesh. Rifare mesh e calcolo, o scegliere di nuovo le facce.</translation></message>
<message><source>Fatigue material</source><translation>Materiale per la fatica</translation></message>
<message><source>The solids of this material. Without any: the whole part.</source><translation>I solidi di questo materiale. Se nessuno: l’intero pezzo.</translation></message>
<message><source>Surface treatment</source><translation>Trattamento superficiale</translation></message>
<message><source>The treated faces. Without any: the whole free surface.</source><translation>Le facce trattate. Se nessuna: l’intera superficie libera.</translation></message>
<message><source>Load cycle</source><translation>Ciclo di carico</translation></message>
<message><source>Load case</source><translation>Caso di carico</translation></message>
<message><source>Torque or moment</source><translation>Coppia o momento</translation></message>
<message><source>The faces on which it acts.</source><translation>Le facce su cui agisce.</translation></message>
<message><source>Fatigue check</source><translation>Verifica a fatica</translation></message>
<message><source>The faces or edges to assess. Without any: all.</source><translation>Le facce o gli spigoli da valutare. Se nessuno: tutti.</translation></message>
<message><source>Fatigue settings</source><translation>Impostazioni della fatica</translation></message>
<message><source>Fatigue result</source><translation>Risultato a fatica</translation></message>
<message><source>The fatigue method.</source><translation>Il metodo di fatica.</translation></message>
<message><source>A straight edge along 0°, or a circle whose axis is; else Direction holds.</source><translation>Uno spigolo rettilineo lungo 0°, o un cerchio con quell’asse; altrimenti vale la direzione.</translation></message>
<message><source>The kind of surface that each face had when it was chosen.</source><translation>Il tipo di superficie che ogni faccia aveva quando fu scelta.</translation></message>
<message><source>Another analysis, solved on the same mesh. Without one: this analysis.</source><translation>Un’altra analisi, risolta sulla stessa mesh. Se nessuna: questa analisi.</translation></message>
<message><source>The verdict when it was last run.</source><translation>Il verdetto dell’ultima esecuzione.</translation></message>
<message><source>Pass, fail or unproven, when it was last run.</source><translation>Verificato, non verificato o non dimostrato, all’ultima esecuzione.</translation></message>
<message><source>The deciding one when it was last run.</source><translation>Quello determinante all’ultima esecuzione.</translation></message>
<message><source>That before the last change, or 0.</source><translation>Quello prima dell’ultima modifica, o 0.</translation></message>
<message><source>Written by a run.</source><translation>Scritto da un’esecuzione.</translation></message>
<message><source>What this object is.</source><translation>Che cos’è questo oggetto.</translation></message>
<message><source>The format in which the addon stored it.</source><translation>Il formato in cui l’addon lo ha salvato.</translation></message>
<message><source>The document has several analyses. Activate one.</source><translation>Il documento ha più analisi. Attivarne una.</translation></message>
<message><source>There is no FEM analysis. Make and solve one first.</source><translation>Non c’è un’analisi FEM. Crearne e risolverne prima una.</translation></message>
<message><source>In a document, add load cases and a preload with add_load_case.</source><translation>In un documento, casi di carico e precarico si aggiungono con add_load_case.</translation></message>
<message><source>In a document, the material, load, surfaces and checks are objects of their own.</source><translation>In un documento, materiale, carico, superfici e verifiche sono oggetti a sé.</translation></message>
<message><source>'{0}' was saved by a later FatigueWorkbench (format {1}). Update the addon.</source><translation>'{0}' è stato salvato da un FatigueWorkbench più recente (formato {1}). Aggiornare l’addon.</translation></message>
<message><source>The property {0} cannot be read. Double-click the object to set it again.</source><translation>La proprietà {0} non è leggibile. Fare doppio clic sull’oggetto per reimpostarla.</translation></message>
<message><source>This worksheet proposes no surface.</source><translation>Questo foglio di calcolo non propone alcuna superficie.</translation></message>
<message><source>{0} (refined)</source><translation>{0} (infittita)</translation></message>
<message><source>The deciding spot is singular ({0}), so no finer mesh makes it converge.</source><translation>Il punto determinante è singolare ({0}), quindi nessuna mesh più fine lo fa convergere.</translation></message>
<message><source>The mesh is fine enough, but the outcome is unproven. {0}</source><translation>La mesh è abbastanza fine, ma l’esito non è dimostrato. {0}</translation></message>
<message><source>The deciding safety factor still moves, at a place that refining does not reach.</source><translation>Il coefficiente di sicurezza determinante varia ancora, in un punto che l’infittimento non raggiunge.</translation></message>
<message><source>The verdict has not converged in {0} rounds.</source><translation>Il verdetto non è arrivato a convergenza in {0} iterazioni.</translation></message>
<message><source>Safety factor so far: {0:.3g}</source><translation>Coefficiente di sicurezza finora: {0:.3g}</translation></message>
<message><source>Round {0}: meshing and solving. {1}</source><translation>Iterazione {0}: mesh e calcolo. {1}</translation></message>
<message><source>The next mesh would have {0:,} nodes, over the budget of {1:,}. The verdict has not converged.</source><translation>La mesh successiva avrebbe {0:,} nodi, oltre il limite di {1:,}. Il verdetto non è arrivato a convergenza.</translation></message>
<message><source>The safety factor moved by less than 2 % in the last round.</source><translation>Il coefficiente di sicurezza è variato meno del 2 % nell’ultima iterazione.</translation></message>
<message><source>Loading the result into the document</source><translation>Caricamento del risultato nel documento</translation></message>
<message><source>Refining solves this analysis alone, and its study uses other results. Refine those by hand.</source><translation>L’infittimento risolve solo questa analisi, ma il suo studio usa altri risultati. Infittire quelli a mano.</translation></message>
<message><source>Refining needs a solid Gmsh mesh. Add one in the FEM workbench.</source><translation>L’infittimento richiede una mesh solida di Gmsh. Aggiungerne una nell’ambiente FEM.</translation></message>
<message><source>Every hot spot is singular, so no finer mesh would make it converge. Model the radius, or let Recommended decide.</source><translation>Ogni punto critico è singolare, quindi nessuna mesh più fine convergerebbe. Modellare il raggio, o far decidere «Consigliato».</translation></message>
<message><source>{0} Raise the budget.</source><translation>{0} Alzare il limite.</translation></message>
<message><source>Today's faces are not on the mesh that was solved. {0}</source><translation>Le facce attuali non sono sulla mesh calcolata. {0}</translation></message>
<message><source>the mesh</source><translation>la mesh</translation></message>
<message><source>the shape or placement of '{0}'</source><translation>la forma o la posizione di '{0}'</translation></message>
<message><source>'{0}' was not solved for its loads as they now vary. Solve it with 'Mesh, solve and check', or in a macro with solve_and_check.</source><translation>'{0}' non è stata calcolata per l'attuale andamento dei carichi. Ripeta mesh, calcolo e verifica, in una macro con solve_and_check.</translation></message>
<message><source>'{0}' refers to {1} of '{2}', which no longer exists. Double-click it and choose its faces again.</source><translation>'{0}' si riferisce a {1} di '{2}', che non esiste più. Fare doppio clic e scegliere di nuovo le facce.</translation></message>
<message><source>The 0° direction of '{0}' must be a straight edge or a circle.</source><translation>La direzione 0° di '{0}' deve essere uno spigolo rettilineo o un cerchio.</translation></message>
<message><source>the solver's settings</source><translation>la configurazione del solutore</translation></message>
<message><source>What the analysis held when this was solved.</source><translation>Che cosa conteneva l’analisi al momento del calcolo.</translation></message>
<message><source>The result's mesh is empty or has pyramids. Mesh with tetrahedra, and solve again.</source><translation>La mesh del risultato è vuota o ha piramidi. Usare tetraedri e risolvere di nuovo.</translation></message>
<message><source>The pipeline '{0}' is empty. Solve the analysis again.</source><translation>La pipeline '{0}' è vuota. Risolvere di nuovo l’analisi.</translation></message>
<message><source>'{0}' has no result. Solve it in the FEM workbench first.</source><translation>'{0}' non ha un risultato. Risolverla prima nell’ambiente FEM.</translation></message>
<message><source>'{0}' holds no stress tensor, as results of old FreeCAD versions and some solvers do not. Solve again with CalculiX.</source><translation>'{0}' non contiene il tensore delle tensioni, come i risultati di vecchie versioni di FreeCAD e di alcuni solutori. Risolvere di nuovo con CalculiX.</translation></message>
<message><source>{0} Set a smaller element size, or remove slivers from the part.</source><translation>{0} Impostare elementi più piccoli, o eliminare le facce sottili dal pezzo.</translation></message>
<message><source>Meshing from here needs a Gmsh mesh of a part. Add one, or mesh in the FEM workbench.</source><translation>Per creare la mesh da qui serve una mesh Gmsh di un pezzo. Aggiungerne una, o usare l’ambiente FEM.</translation></message>
<message><source>Gmsh made no solid mesh: {0}</source><translation>Gmsh non ha creato una mesh solida: {0}</translation></message>
<message><source>This needs an analysis with a CalculiX solver. Add one in the FEM workbench.</source><translation>Serve un’analisi con un solutore CalculiX. Aggiungerne uno nell’ambiente FEM.</translation></message>
<message><source>The analysis cannot be solved: {0}</source><translation>L’analisi non si può risolvere: {0}</translation></message>
<message><source>'{0}' has no mesh. Add one in the FEM workbench.</source><translation>'{0}' non ha una mesh. Aggiungerne una nell’ambiente FEM.</translation></message>
<message><source>{0} Mesh again.</source><translation>{0} Rifare la mesh.</translation></message>
<message><source>Gmsh cannot mesh: {0}</source><translation>Gmsh non riesce a creare la mesh: {0}</translation></message>
<message><source>CalculiX (ccx) was not found. Set its path in the FEM preferences.</source><translation>CalculiX (ccx) non è stato trovato. Impostarne il percorso nelle preferenze FEM.</translation></message>
<message><source>'{0}' needs a solid mesh. On a shell or a beam, apply forces.</source><translation>'{0}' richiede una mesh solida. Su un guscio o una trave applichi delle forze.</translation></message>
<message><source>Two constraints are called '{0}'. Rename one.</source><translation>Due vincoli si chiamano '{0}'. Ne rinomini uno.</translation></message>
<message><source>'{0}' is a plane of symmetry, and '{1}' is not symmetric about it. Model the whole part.</source><translation>'{0}' è un piano di simmetria, e '{1}' non è simmetrico rispetto a esso. Modelli il pezzo intero.</translation></message>
<message><source>'{0}' touches the faces of '{1}', where the solver has other axes. Put it on other faces.</source><translation>'{0}' tocca le facce di '{1}', dove il solutore ha altri assi. Lo applichi ad altre facce.</translation></message>
<message><source>Its faces no longer exist. Double-click it and choose them again.</source><translation>Le sue facce non esistono più. Fare doppio clic e sceglierle di nuovo.</translation></message>
<message><source>The analysis has both '{0}' and '{1}', and takes only one. Delete the other.</source><translation>L’analisi ha sia '{0}' sia '{1}', ma ne accetta uno solo. Eliminare l’altro.</translation></message>
<message><source>The loads have their own variations, so the settings can name no other result or step.</source><translation>I carichi hanno andamenti propri, quindi le impostazioni non possono indicare un altro risultato o passo.</translation></message>
<message><source>'{0}' is solved in several load cases. Choose a 'step'.</source><translation>'{0}' è calcolata in più casi di carico. Scelga uno 'step'.</translation></message>
<message><source>Reading the analysis</source><translation>Lettura dell’analisi</translation></message>
<message><source>{0} Nodes: {1:,}. Safety factor so far: {2:.3g}</source><translation>{0} Nodi: {1:,}. Coefficiente di sicurezza finora: {2:.3g}</translation></message>
<message><source>Solving the whole part on a better mesh.</source><translation>Calcolo di tutto il pezzo su una mesh migliore.</translation></message>
<message><source>Submodels being solved: {0}.</source><translation>Sottomodelli in calcolo: {0}.</translation></message>
<message><source>A place that could decide has not converged. Its findings say how far it may be off.</source><translation>Un punto che potrebbe decidere non è giunto a convergenza. I suoi rilievi dicono di quanto può sbagliare.</translation></message>
<message><source>A weld's submodel had to be cut out of a mesh that is too stiff. Its findings say how far it may be off.</source><translation>Il sottomodello di una saldatura ha dovuto essere ritagliato da una mesh troppo rigida. I suoi rilievi dicono di quanto può scostarsi.</translation></message>
<message><source>Checking</source><translation>Verifica in corso</translation></message>
<message><source>Every place that could decide has converged.</source><translation>Ogni punto che potrebbe decidere è giunto a convergenza.</translation></message>
<message><source>That hot spot has converged.</source><translation>Quel punto critico è giunto a convergenza.</translation></message>
<message><source>Converging needs the part and its loads, and this study reads a file. Refine that by hand.</source><translation>La convergenza richiede il pezzo e i suoi carichi, ma questo studio legge un file. Lo affini a mano.</translation></message>
<message><source>Converging needs a solid mesh of a CAD part, and its displacements. Refine by hand.</source><translation>La convergenza richiede una mesh solida di un pezzo CAD e i suoi spostamenti. Affini a mano.</translation></message>
<message><source>FreeCAD could not cut a piece out of the solid there.</source><translation>FreeCAD non è riuscito a ritagliare lì un pezzo del solido.</translation></message>
<message><source>Its solids are joined in the mesh, and not in the part. Join them as a CompSolid.</source><translation>I suoi solidi sono uniti nella mesh, ma non nel pezzo. Li unisca in un CompSolid.</translation></message>
<message><source>The weld's toe changes its shape at a corner. Round that corner, or model the radius yourself.</source><translation>Il piede della saldatura cambia forma in un angolo. Arrotondare quell'angolo, oppure modellare il raggio a mano.</translation></message>
<message><source>FreeCAD could not round the weld's toe or root to 1 mm there. Model that radius yourself.</source><translation>FreeCAD non ha potuto raccordare a 1 mm il piede o la radice della saldatura in quel punto. Modellare quel raggio a mano.</translation></message>
<message><source>The gap at the weld's root is too short or too crooked for a hole of 1 mm radius.</source><translation>La fessura alla radice della saldatura è troppo corta o troppo curva per un foro di raggio 1 mm.</translation></message>
<message><source>'{0}' acts beside the axis, so it would not stay on the same faces as the part turns. Put it on a whole seat, and add its torque or moment. If it turns on the spot, like an unbalance, give its 'axis'.</source><translation>'{0}' agisce fuori dall'asse, quindi non resterebbe sulle stesse facce mentre il pezzo gira. La applichi a una sede intera e aggiunga la sua coppia o il suo momento. Se ruota sul posto, come uno squilibrio, indichi 'axis'.</translation></message>
<message><source>'{0}' rotates, and the part has no one axis. Give its 'axis'.</source><translation>'{0}' ruota, e il pezzo non ha un unico asse. Indichi 'axis'.</translation></message>
<message><source>'{0}' holds the part in one direction across its axis, and a rotating load comes from all. Model the whole part, and hold a bearing's seat in both directions.</source><translation>'{0}' vincola il pezzo in una sola direzione trasversale all'asse, e un carico rotante arriva da tutte. Modelli il pezzo intero e vincoli la sede di un cuscinetto in entrambe le direzioni.</translation></message>
<message><source>; it was {0:.3g}</source><translation>; era {0:.3g}</translation></message>
<message><source>{0}. The safety factor is {1}{2}.</source><translation>{0}. Il coefficiente di sicurezza è {1}{2}.</translation></message>
<message><source>Meshed and solved</source><translation>Mesh e calcolo eseguiti</translation></message>
<message><source>Comparing the mesh with the part</source><translation>Confronto della mesh con il pezzo</translation></message>
<message><source>Meshing and solving</source><translation>Mesh e calcolo in corso</translation></message>
<message><source>Solving '{0}'</source><translation>Calcolo di '{0}'</translation></message>
<message><source>'{0}' is no force, pressure, weight, spin or movement, so it cannot vary.</source><translation>'{0}' non è una forza, una pressione, un peso, una rotazione o uno spostamento, quindi non può variare.</translation></message>
<message><source>Choose the faces on which the moment acts.</source><translation>Scelga le facce su cui agisce il momento.</translation></message>
<message><source>The loads have their own variations, which '{0}' would contradict. Delete it.</source><translation>I carichi hanno andamenti propri, che '{0}' contraddirebbe. Lo elimini.</translation></message>
<message><source>Say how '{0}' varies, as other loads have their own variations.</source><translation>Indichi come varia '{0}', poiché altri carichi hanno andamenti propri.</translation></message>
<message><source>Its faces have no common axis. Choose x, y or z for 'about'.</source><translation>Le sue facce non hanno un asse comune. Scelga x, y o z per 'about'.</translation></message>
<message><source>How '{0}' varies cannot be read. Say it again.</source><translation>L'andamento di '{0}' non è leggibile. Lo indichi di nuovo.</translation></message>
<message><source>Each load has its own variation, so the load cycle's factors would not count. Clear them.</source><translation>Ogni carico ha il proprio andamento, quindi i fattori del ciclo di carico non conterebbero. Li cancelli.</translation></message>
<message><source>its load cases cannot be checked against its loads</source><translation>i suoi casi di carico non si possono confrontare con i suoi carichi</translation></message>
<message><source>its result cannot be checked against '{0}'</source><translation>il suo risultato non si può confrontare con '{0}'</translation></message>
<message><source>a nonlinear result cannot be checked against its loads</source><translation>un risultato non lineare non si può confrontare con i suoi carichi</translation></message>
<message><source>only a solid model can be checked against its loads</source><translation>solo un modello solido si può confrontare con i suoi carichi</translation></message>
<message><source>its result lacks displacements or stresses</source><translation>al suo risultato mancano spostamenti o tensioni</translation></message>
<message><source>not every solid has a material with Young's modulus and Poisson's ratio</source><translation>non ogni solido ha un materiale con modulo di Young e coefficiente di Poisson</translation></message>
<message><source>a material</source><translation>un materiale</translation></message>
<message><source>a load or a support</source><translation>un carico o un vincolo</translation></message>
<message><source>its result is too rough to be checked against its loads</source><translation>il suo risultato è troppo approssimato per confrontarlo con i suoi carichi</translation></message>
<message><source>the result has no displacements</source><translation>il risultato non ha spostamenti</translation></message>
<message><source>the elements are linear</source><translation>gli elementi sono lineari</translation></message>
<message><source>they do not follow from the displacements</source><translation>non seguono dagli spostamenti</translation></message>
<message><source>a sharp edge or a point load is too near</source><translation>uno spigolo vivo o un carico puntuale è troppo vicino</translation></message>
<message><source>the mesh is too coarse or too thin for the fit</source><translation>la mesh è troppo grossolana o sottile per l’interpolazione</translation></message>
<message><source>the elements are so small that the six digits of the displacements would blur the gradient</source><translation>gli elementi sono così piccoli che le sei cifre degli spostamenti renderebbero incerto il gradiente</translation></message>
<message><source>The result's coordinates have six digits, which distorts its smallest elements this far from the origin. Numbers there may be far off.</source><translation>Le coordinate del risultato hanno sei cifre, il che così lontano dall’origine distorce gli elementi più piccoli. Lì i numeri possono essere molto errati.</translation></message>
<message><source>Solve with the part nearer to the origin.</source><translation>Risolvere con il pezzo più vicino all’origine.</translation></message>
<message><source>{count} shell, plane or beam elements were left out. Where they share nodes with the assessed elements, the stresses mix both.</source><translation>Sono stati tralasciati {count} elementi guscio, piani o trave. Dove condividono nodi con gli elementi valutati, le tensioni si mescolano.</translation></message>
<message><source>If they stand for parts that can crack, model those with solid elements.</source><translation>Se rappresentano parti che possono criccarsi, modellarle con elementi solidi.</translation></message>
<message><source>{name} has {count} steps with stresses and the last, step {number}, was taken.</source><translation>{name} ha {count} passi con tensioni ed è stato preso l’ultimo, il passo {number}.</translation></message>
<message><source>Set 'step' to choose another.</source><translation>Impostare 'step' per sceglierne un altro.</translation></message>
<message><source>{name} does not list one result for each step. Step {numbers} was taken as the solver counts, at its end.</source><translation>{name} non elenca un risultato per ogni passo. Il passo {numbers} è stato preso come lo conta il solutore, alla sua fine.</translation></message>
<message><source>Set 'step_numbers' to "{0}" to confirm that, or to "{1}" to choose increments.</source><translation>Impostare 'step_numbers' su "{0}" per confermare, o su "{1}" per scegliere gli incrementi.</translation></message>
<message><source>Step {numbers} was taken from the list of increments in {name}, where it is the end of the solver's step {ends}. The solver has a step {numbers} too.</source><translation>Il passo {numbers} è stato preso dall’elenco degli incrementi in {name}, dove è la fine del passo {ends} del solutore. Anche il solutore ha un passo {numbers}.</translation></message>
<message><source>Set 'step_numbers' to "{0}" or to "{1}".</source><translation>Impostare 'step_numbers' su "{0}" o su "{1}".</translation></message>
<message><source>The last result of step {number} in {name} is at {share:.0%} of that step, so it may not bear the full load.</source><translation>L’ultimo risultato del passo {number} in {name} è al {share:.0%} di quel passo, quindi potrebbe non portare l’intero carico.</translation></message>
<message><source>See the solver's messages on why it stopped, and solve again.</source><translation>Leggere nei messaggi del solutore perché si è fermato e risolvere di nuovo.</translation></message>
<message><source>Step {later} of {name} follows step {earlier}, whose loads CalculiX keeps. It is then the sum of both, and no load of its own to add to step {earlier}.</source><translation>Il passo {later} di {name} segue il passo {earlier}, di cui CalculiX mantiene i carichi. È quindi la somma dei due, e non un carico a sé da aggiungere al passo {earlier}.</translation></message>
<message><source>For a cycle between the two states, give them as 'max_step' and 'min_step' and no preload. Else solve each load alone (OP=NEW), and keep the deck beside the result.</source><translation>Per un ciclo tra i due stati, indicarli come 'max_step' e 'min_step', senza precarico. Altrimenti risolvere ogni carico da solo (OP=NEW) e tenere il file di input accanto al risultato.</translation></message>
<message><source>The part measures {size:.3g} mm and its stress reaches {peak:.3g} MPa{stiffness}, so the result looks as if it were in {suspected}.</source><translation>Il pezzo misura {size:.3g} mm e la sua tensione raggiunge {peak:.3g} MPa{stiffness}, quindi il risultato sembra essere in {suspected}.</translation></message>
<message><source>If so, set {settings}; if not, setting 'units' to "mm-MPa" ends this doubt.</source><translation>Se è così, impostare {settings}; altrimenti, impostare 'units' su "mm-MPa" elimina questo dubbio.</translation></message>
<message><source>inches and psi</source><translation>pollici e psi</translation></message>
<message><source>GPa, or larger units of stress</source><translation>GPa, o unità di tensione maggiori</translation></message>
<message><source>Pa, or under a load in other units</source><translation>Pa, o con un carico in altre unità</translation></message>
<message><source> at a Young's modulus near {0:.2g} MPa</source><translation> con un modulo di Young di circa {0:.2g} MPa</translation></message>
<message><source>A sum of load cases is read along a line only.</source><translation>Una somma di casi di carico è letta solo lungo una linea.</translation></message>
<message><source>It averages beside the line as well, so it needs a 'result', not a stress path.</source><translation>Media anche accanto alla linea, quindi richiede 'result', non un percorso di tensione.</translation></message>
<message><source>It reads the stress down to {0:.4g} mm, and the stress path ends at {1:.4g} mm. Extend the table.</source><translation>Legge la tensione fino a {0:.4g} mm e il percorso termina a {1:.4g} mm. Estendere la tabella.</translation></message>
<message><source>The radius of {0:.4g} mm is larger than the part, which measures {1:.4g} mm. Check the radius and the result's units.</source><translation>Il raggio di {0:.4g} mm è maggiore del pezzo, che misura {1:.4g} mm. Controllare il raggio e le unità del risultato.</translation></message>
<message><source>sharp re-entrant edge</source><translation>spigolo vivo rientrante</translation></message>
<message><source>point load</source><translation>carico puntuale</translation></message>
<message><source>edge of a support</source><translation>bordo di un vincolo</translation></message>
<message><source>recovered from displacements</source><translation>ricavate dagli spostamenti</translation></message>
<message><source>nodal, as {0}</source><translation>nodali, perché {0}</translation></message>
<message><source>integrated from displacements</source><translation>integrate dagli spostamenti</translation></message>
<message><source>Solid</source><translation>Solido</translation></message>
<message><source>'{name}' belongs to no analysis. Drag it into one.</source><translation>'{name}' non appartiene ad alcuna analisi. Trascinarlo in una.</translation></message>
<message><source>Why can this hot spot be ignored? The report records your reason.</source><translation>Perché questo punto critico si può ignorare? La relazione riporta il motivo.</translation></message>
<message><source>Ignore a hot spot</source><translation>Ignora un punto critico</translation></message>
<message><source>A hot spot is only ignored for a reason.</source><translation>Un punto critico si ignora solo con un motivo.</translation></message>
<message><source>Mesh, solve and check</source><translation>Mesh, calcolo e verifica</translation></message>
<message><source>FreeCAD cannot recompute '{name}'. Repair the model first.</source><translation>FreeCAD non riesce a ricalcolare '{name}'. Riparare prima il modello.</translation></message>
<message><source>{value} ({count} nodes)</source><translation>{value} ({count} nodi)</translation></message>
<message><source>Converge the hot spots</source><translation>Convergenza dei punti critici</translation></message>
<message><source>Converging</source><translation>Convergenza in corso</translation></message>
<message><source>Refining</source><translation>Infittimento</translation></message>
<message><source>Refine and re-run</source><translation>Infittisci e ripeti</translation></message>
<message><source>Export the study</source><translation>Esporta lo studio</translation></message>
<message><source>Study (*.toml)</source><translation>Studio (*.toml)</translation></message>
<message><source>Import a study</source><translation>Importa uno studio</translation></message>
<message><source>Which analysis?</source><translation>Quale analisi?</translation></message>
<message><source>Fatigue</source><translation>Fatica</translation></message>
<message><source>Position</source><translation>Posizione</translation></message>
<message><source>{method} (comparison)</source><translation>{method} (confronto)</translation></message>
<message><source>Lowest: {value}</source><translation>Minimo: {value}</translation></message>
<message><source>Unproven</source><translation>Non dimostrato</translation></message>
<message><source>Utilisation</source><translation>Utilizzo</translation></message>
<message><source>, log10</source><translation>, log10</translation></message>
<message><source>{method} has no such colour map.</source><translation>{method} non ha una tale mappa a colori.</translation></message>
<message><source>Pixmap</source><translation>Pixmap</translation></message>
<message><source>Gives the strengths of the material</source><translation>Indica le resistenze del materiale</translation></message>
<message><source>Attaches roughness and residual stress to the selected faces</source><translation>Assegna rugosità e tensione residua alle facce selezionate</translation></message>
<message><source>Says how the solved load varies</source><translation>Indica come varia il carico calcolato</translation></message>
<message><source>Loads</source><translation>Carichi</translation></message>
<message><source>Steady, cyclic and rotating loads</source><translation>Carichi costanti, ciclici e rotanti</translation></message>
<message><source>Says of each load how it varies, and adds torques</source><translation>Indica come varia ogni carico, e aggiunge coppie</translation></message>
<message><source>Adds a method, for the whole part or for the selected faces</source><translation>Aggiunge un metodo, per l’intero pezzo o per le facce selezionate</translation></message>
<message><source>Sets the required safety factor and life</source><translation>Imposta il coefficiente di sicurezza e la durata richiesti</translation></message>
<message><source>Applies a torque or a bending moment to the selected faces</source><translation>Applica una coppia o un momento flettente alle facce selezionate</translation></message>
<message><source>Adds a load that acts together with others</source><translation>Aggiunge un carico che agisce insieme ad altri</translation></message>
<message><source>Adds a steady load from another analysis or step</source><translation>Aggiunge un carico statico da un’altra analisi o passo</translation></message>
<message><source>Run</source><translation>Esegui</translation></message>
<message><source>Runs the fatigue check on the solved analysis</source><translation>Esegue la verifica a fatica sull’analisi risolta</translation></message>
<message><source>Solve</source><translation>Risolvi</translation></message>
<message><source>Meshes again if the part has changed, solves, and shows the new safety factor beside the earlier one</source><translation>Rifà la mesh se il pezzo è cambiato, risolve e mostra il nuovo coefficiente di sicurezza accanto al precedente</translation></message>
<message><source>Converge</source><translation>Convergenza</translation></message>
<message><source>Solves a fine submodel at each place that could decide. The analysis keeps its mesh</source><translation>Calcola un sottomodello fine in ogni punto che potrebbe decidere. L'analisi conserva la sua mesh</translation></message>
<message><source>Refine</source><translation>Infittisci</translation></message>
<message><source>Refines a copy of the analysis at the hot spots until the verdict settles</source><translation>Infittisce una copia dell’analisi nei punti critici finché il verdetto si stabilizza</translation></message>
<message><source>Map</source><translation>Mappa</translation></message>
<message><source>Colour map</source><translation>Mappa a colori</translation></message>
<message><source>Shows or hides the safety factor on the model</source><translation>Mostra o nasconde il coefficiente di sicurezza sul modello</translation></message>
<message><source>Probe</source><translation>Sonda</translation></message>
<message><source>Shows stress and gradient where you click</source><translation>Mostra tensione e gradiente dove si fa clic</translation></message>
<message><source>Report</source><translation>Relazione</translation></message>
<message><source>Report…</source><translation>Relazione…</translation></message>
<message><source>Writes the report as PDF or HTML, or the hot spots as CSV</source><translation>Scrive la relazione in PDF o HTML, o i punti critici in CSV</translation></message>
<message><source>Worksheets</source><translation>Fogli di calcolo</translation></message>
<message><source>Fits test data, compares treatments and does hand calculations</source><translation>Interpola dati di prova, confronta trattamenti ed esegue calcoli manuali</translation></message>
<message><source>Example</source><translation>Esempio</translation></message>
<message><source>Open the example</source><translation>Apri l’esempio</translation></message>
<message><source>Opens a solved, shot-peened shaft and checks it</source><translation>Apre un albero pallinato già risolto e lo verifica</translation></message>
<message><source>Help</source><translation>Guida</translation></message>
<message><source>Opens the tutorial and the manual</source><translation>Apre il tutorial e il manuale (in inglese)</translation></message>
<message><source>Import</source><translation>Importa</translation></message>
<message><source>Import a study…</source><translation>Importa uno studio…</translation></message>
<message><source>Replaces the fatigue objects by those of a study file</source><translation>Sostituisce gli oggetti di fatica con quelli di un file di studio</translation></message>
<message><source>Export</source><translation>Esporta</translation></message>
<message><source>Export the study…</source><translation>Esporta lo studio…</translation></message>
<message><source>Writes a study file and its result for the command line</source><translation>Scrive un file di studio e il suo risultato per la riga di comando</translation></message>
<message><source>Separator</source><translation>Separator</translation></message>
<message><source>{label}: '{text}' is not a number.</source><translation>{label}: '{text}' non è un numero.</translation></message>
<message><source>Read as {number}</source><translation>Letto come {number}</translation></message>
<message><source>Which do you mean?</source><translation>Quale si intende?</translation></message>
<message><source>a file, or 0; 1; -1; …</source><translation>un file, o 0; 1; -1; …</translation></message>
<message><source>Choose a file</source><translation>Scegli un file</translation></message>
<message><source>Stored in the document</source><translation>Salvato nel documento</translation></message>
<message><source>Add…</source><translation>Aggiungi…</translation></message>
<message><source>Remove</source><translation>Rimuovi</translation></message>
<message><source>Edit the material…</source><translation>Modifica il materiale…</translation></message>
<message><source>Edit the surface…</source><translation>Modifica la superficie…</translation></message>
<message><source>Edit the load…</source><translation>Modifica il carico…</translation></message>
<message><source>Edit the check…</source><translation>Modifica la verifica…</translation></message>
<message><source>Edit the settings…</source><translation>Modifica le impostazioni…</translation></message>
<message><source>Is this sharp edge a weld? Your answer holds for all sharp inner edges of the part.</source><translation>Questo spigolo vivo è una saldatura? La risposta vale per tutti gli spigoli vivi interni del pezzo.</translation></message>
<message><source>It is a weld</source><translation>È una saldatura</translation></message>
<message><source>It is no weld</source><translation>Non è una saldatura</translation></message>
<message><source>Add the check…</source><translation>Aggiungi la verifica…</translation></message>
<message><source>Show</source><translation>Mostra</translation></message>
<message><source>Turns the view to that place.</source><translation>Ruota la vista verso quel punto.</translation></message>
<message><source>Cycles</source><translation>Cicli</translation></message>
<message><source>Highest</source><translation>Massimo</translation></message>
<message><source>Lowest</source><translation>Minimo</translation></message>
<message><source>Mean</source><translation>Media</translation></message>
<message><source>Amplitude</source><translation>Ampiezza</translation></message>
<message><source>Show all inputs</source><translation>Mostra tutti i dati</translation></message>
<message><source>Back</source><translation>Indietro</translation></message>
<message><source>Tutorial</source><translation>Tutorial</translation></message>
<message><source>Contents</source><translation>Indice</translation></message>
<message><source>Fatigue help</source><translation>Guida alla fatica</translation></message>
<message><source>Factors on the load that was solved. 1 and −1 is fully reversed, 1 and 0 pulsating.</source><translation>Fattori sul carico calcolato. 1 e −1 è alterno simmetrico, 1 e 0 pulsante.</translation></message>
<message><source>They hold only for loads without a variation of their own; see the command for rotating loads.</source><translation>Valgono solo per i carichi senza un andamento proprio; veda il comando per i carichi rotanti.</translation></message>
<message><source>This analysis</source><translation>Questa analisi</translation></message>
<message><source>Load cases act together and replace the load cycle; add one for this analysis too.</source><translation>I casi di carico agiscono insieme e sostituiscono il ciclo di carico; aggiungerne uno anche per questa analisi.</translation></message>
<message><source>Solved in, on the same mesh:</source><translation>Risolto, sulla stessa mesh, in:</translation></message>
<message><source>Face</source><translation>Faccia</translation></message>
<message><source>Edge</source><translation>Spigolo</translation></message>
<message><source>the whole surface</source><translation>l’intera superficie</translation></message>
<message><source>The other checks stay: {titles}.</source><translation>Le altre verifiche restano: {titles}.</translation></message>
<message><source>Search the library: name, group or source</source><translation>Cerca nella libreria: nome, gruppo o fonte</translation></message>
<message><source>the whole part</source><translation>l’intero pezzo</translation></message>
<message><source>Load card…</source><translation>Carica scheda…</translation></message>
<message><source>Save card…</source><translation>Salva scheda…</translation></message>
<message><source>The tensile strength is enough to start. Slanted values stand in for empty fields.</source><translation>Per iniziare basta la resistenza a trazione. I valori in corsivo sostituiscono i campi vuoti.</translation></message>
<message><source>FEM material</source><translation>Materiale FEM</translation></message>
<message><source>estimated</source><translation>stimato</translation></message>
<message><source>Load a material card</source><translation>Carica una scheda del materiale</translation></message>
<message><source>Material cards (*.FCMat)</source><translation>Schede dei materiali (*.FCMat)</translation></message>
<message><source>Save a material card</source><translation>Salva una scheda del materiale</translation></message>
<message><source>Fatigue.FCMat</source><translation>Fatigue.FCMat</translation></message>
<message><source>{limit} required</source><translation>{limit} richiesto</translation></message>
<message><source>Not assessed</source><translation>Non valutato</translation></message>
<message><source>{axis}, as the round faces</source><translation>{axis}, come le facce tonde</translation></message>
<message><source>Rotating is a load that keeps its direction while the part turns. The other cycles share one period. Run then solves the load cases that are needed.</source><translation>Rotante è un carico che mantiene la sua direzione mentre il pezzo gira. Gli altri cicli hanno un periodo comune. I casi di carico necessari vengono calcolati all'esecuzione.</translation></message>
<message><source>Add a torque or moment…</source><translation>Aggiungi una coppia o un momento…</translation></message>
<message><source>The load cycle has a block spectrum, which holds for all loads at once. Clear it first.</source><translation>Il ciclo di carico ha uno spettro a blocchi, che vale per tutti i carichi insieme. Lo cancelli prima.</translation></message>
<message><source>no face yet</source><translation>ancora nessuna faccia</translation></message>
<message><source>In time:</source><translation>Nel tempo:</translation></message>
<message><source>Right-handed about {axis}.</source><translation>Destrorso attorno a {axis}.</translation></message>
<message><source>Safety factor</source><translation>Coeff. di sicurezza</translation></message>
<message><source>Life</source><translation>Durata</translation></message>
<message><source>Tolerable defect</source><translation>Difetto tollerabile</translation></message>
<message><source>Relative gradient</source><translation>Gradiente relativo</translation></message>
<message><source>No assessed point has a finite safety factor.</source><translation>Nessun punto valutato ha un coefficiente di sicurezza finito.</translation></message>
<message><source>Safety factor {value} (before: {earlier}); {required:g} is required.</source><translation>Coefficiente di sicurezza {value} (prima: {earlier}); richiesto {required:g}.</translation></message>
<message><source>Safety factor {value}; {required:g} is required.</source><translation>Coefficiente di sicurezza {value}; richiesto {required:g}.</translation></message>
<message><source>Only welds were assessed, not the whole part.</source><translation>Sono state valutate solo le saldature, non tutto il pezzo.</translation></message>
<message><source>Only a region was assessed, not the whole part.</source><translation>È stata valutata solo una regione, non l’intero pezzo.</translation></message>
<message><source>Only {faces} assessed, not the whole part.</source><translation>Valutato solo {faces}, non l’intero pezzo.</translation></message>
<message><source>One place is ignored.</source><translation>Un punto è ignorato.</translation></message>
<message><source>{count} places are ignored.</source><translation>{count} punti sono ignorati.</translation></message>
<message><source>At {where} mm, by {method}.</source><translation>In {where} mm, secondo {method}.</translation></message>
<message><source>Assessed for {life}.</source><translation>Valutato per {life}.</translation></message>
<message><source>Without the treatment: {value}.</source><translation>Senza il trattamento: {value}.</translation></message>
<message><source>Load: {load}.</source><translation>Carico: {load}.</translation></message>
<message><source>Another task panel is open. Close it first.</source><translation>È aperto un altro pannello. Chiuderlo prima.</translation></message>
<message><source>Clear</source><translation>Svuota</translation></message>
<message><source>Click the part to add a face, and again to take it away.</source><translation>Fare clic sul pezzo per aggiungere una faccia, e di nuovo per toglierla.</translation></message>
<message><source>Click a solid to add it, and again to take it away.</source><translation>Fare clic su un solido per aggiungerlo, e di nuovo per toglierlo.</translation></message>
<message><source>Click the edges at the weld's toes or roots, or its face. A second click takes one away.</source><translation>Fare clic sugli spigoli ai piedi o alle radici del cordone, o sulla sua faccia. Un secondo clic li toglie.</translation></message>
<message><source>every sharp edge</source><translation>ogni spigolo vivo</translation></message>
<message><source>Applies to: {names}</source><translation>Si applica a: {names}</translation></message>
<message><source>Of a new check. FKM asks 1.5 without inspections.</source><translation>Di una nuova verifica. FKM chiede 1,5 senza ispezioni.</translation></message>
<message><source>Lowest load factor</source><translation>Fattore di carico minimo</translation></message>
<message><source>Of a new load cycle: −1 is fully reversed, 0 pulsating.</source><translation>Di un nuovo ciclo di carico: −1 è alterno simmetrico, 0 pulsante.</translation></message>
<message><source>Roughness Rz</source><translation>Rugosità Rz</translation></message>
<message><source>Of a new surface treatment; 0 leaves it open.</source><translation>Di un nuovo trattamento superficiale; 0 la lascia aperta.</translation></message>
<message><source>Node budget</source><translation>Limite di nodi</translation></message>
<message><source>The largest mesh that refining may make.</source><translation>La mesh più grande che l’infittimento può creare.</translation></message>
<message><source>Open the report</source><translation>Apri la relazione</translation></message>
<message><source>Once it is written.</source><translation>Appena è scritta.</translation></message>
<message><source>Defaults of new fatigue objects</source><translation>Valori predefiniti dei nuovi oggetti di fatica</translation></message>
<message><source>General</source><translation>Generale</translation></message>
<message><source>Line length</source><translation>Lunghezza della linea</translation></message>
<message><source>For the line average; 2L if left empty.</source><translation>Per la media sulla linea; 2L se vuoto.</translation></message>
<message><source>SED radius</source><translation>Raggio della SED</translation></message>
<message><source>For the mean strain energy density; the control radius if left empty.</source><translation>Per la densità media di energia di deformazione; il raggio di controllo se vuoto.</translation></message>
<message><source>Click on the model. The stresses are those of the solved load.</source><translation>Fare clic sul modello. Le tensioni sono quelle del carico calcolato.</translation></message>
<message><source>Probing</source><translation>Lettura in corso</translation></message>
<message><source>Quantity</source><translation>Grandezza</translation></message>
<message><source>Value</source><translation>Valore</translation></message>
<message><source>The nearest point that can be probed is {distance:.3g} mm away.</source><translation>Il punto leggibile più vicino dista {distance:.3g} mm.</translation></message>
<message><source>Safety factor, {method}</source><translation>Coeff. di sicurezza, {method}</translation></message>
<message><source>Cancel</source><translation>Annulla</translation></message>
<message><source>Cancelled; nothing was changed.</source><translation>Annullato; nulla è stato modificato.</translation></message>
<message><source>{name} exists. Type its whole name to replace it.</source><translation>{name} esiste già. Scriva il nome intero per sostituirlo.</translation></message>
<message><source>PDF on Letter</source><translation>PDF in Letter</translation></message>
<message><source>Web page</source><translation>Pagina web</translation></message>
<message><source>Hot spots for a spreadsheet</source><translation>Punti critici per un foglio elettronico</translation></message>
<message><source>Report (*.pdf)</source><translation>Relazione (*.pdf)</translation></message>
<message><source>Report (*.html)</source><translation>Relazione (*.html)</translation></message>
<message><source>Hot spots (*.csv)</source><translation>Punti critici (*.csv)</translation></message>
<message><source>Write the report</source><translation>Scrivi la relazione</translation></message>
<message><source>What you leave empty can be filled in by hand.</source><translation>Ciò che resta vuoto si può compilare a mano.</translation></message>
<message><source>Title block</source><translation>Cartiglio</translation></message>
<message><source>Writing the report</source><translation>Scrittura della relazione</translation></message>
<message><source>The model or an input has changed since this verdict.</source><translation>Il modello o un dato è cambiato dopo questo verdetto.</translation></message>
<message><source>Update: solve if needed, and check</source><translation>Aggiorna: risolvi se serve, e verifica</translation></message>
<message><source>Ignore, because…</source><translation>Ignora, perché…</translation></message>
<message><source>Converge this</source><translation>Porta a convergenza</translation></message>
<message><source>Leaves this hot spot out of every check. The report records your reason.</source><translation>Esclude questo punto critico da ogni verifica. La relazione riporta il motivo.</translation></message>
<message><source>Solves a fine submodel at this hot spot. The analysis keeps its mesh.</source><translation>Calcola un sottomodello fine in questo punto critico. L'analisi conserva la sua mesh.</translation></message>
<message><source>Hot spots</source><translation>Punti critici</translation></message>
<message><source>Notes ({count})</source><translation>Note ({count})</translation></message>
<message><source>Compare</source><translation>Confronto</translation></message>
<message><source>Factors</source><translation>Fattori</translation></message>
<message><source>Plots</source><translation>Grafici</translation></message>
<message><source>Ignored, because: {reason}</source><translation>Ignorato, perché: {reason}</translation></message>
<message><source>Assess it again</source><translation>Valutalo di nuovo</translation></message>
<message><source>Estimated inputs:</source><translation>Dati stimati:</translation></message>
<message><source>not run</source><translation>non eseguito</translation></message>
<message><source>Method</source><translation>Metodo</translation></message>
<message><source>Untreated</source><translation>Non trattato</translation></message>
<message><source>No colour map</source><translation>Nessuna mappa a colori</translation></message>
<message><source>Map: {field}</source><translation>Mappa: {field}</translation></message>
<message><source>Map and tabs show {method}.</source><translation>Mappa e schede mostrano {method}.</translation></message>
<message><source>Map and tabs show {method}, a comparison.</source><translation>Mappa e schede mostrano {method}, un confronto.</translation></message>
<message><source>Click a hot spot to look at it.</source><translation>Fare clic su un punto critico per vederlo.</translation></message>
<message><source>The map is cut open to show a place inside the part.</source><translation>La mappa è sezionata per mostrare un punto interno al pezzo.</translation></message>
<message><source>Typical Rz in µm: ground 4, turned or milled 25, rough machined 100, cast or forged 200.</source><translation>Rz tipica in µm: rettificato 4, tornito o fresato 25, sgrossato 100, fuso o forgiato 200.</translation></message>
<message><source>The factors scale the solved load: 1 and −1 is fully reversed, 1 and 0 pulsating.</source><translation>I fattori scalano il carico calcolato: 1 e −1 è alterno simmetrico, 1 e 0 pulsante.</translation></message>
<message><source>Whole surface</source><translation>Intera superficie</translation></message>
<message><source>Type the tensile strength of the material.</source><translation>Digitare la resistenza a trazione del materiale.</translation></message>
<message><source>The column {title} has an empty cell. Fill it, or clear its row.</source><translation>La colonna {title} ha una cella vuota. Riempirla, o svuotare la riga.</translation></message>
<message><source>A straight edge along 0°, or a circle whose axis is. With nothing selected, it is cleared.</source><translation>Uno spigolo rettilineo lungo 0°, o un cerchio con quell’asse. Senza selezione viene cancellata.</translation></message>
<message><source>Paste</source><translation>Incolla</translation></message>
<message><source>Import…</source><translation>Importa…</translation></message>
<message><source>Empty</source><translation>Svuota</translation></message>
<message><source>Residual stress; compression is negative:</source><translation>Tensione residua; la compressione è negativa:</translation></message>
<message><source>The pasted table</source><translation>La tabella incollata</translation></message>
<message><source>Import a residual stress profile</source><translation>Importa un profilo di tensione residua</translation></message>
<message><source>0° along {edge}</source><translation>0° lungo {edge}</translation></message>
<message><source>0° along the selected edge</source><translation>0° lungo lo spigolo selezionato</translation></message>
<message><source>1.1 to 1.5</source><translation>da 1,1 a 1,5</translation></message>
<message><source>Tables (*.csv *.tsv *.txt *.dat *.xlsx *.xls);;All files (*)</source><translation>Tabelle (*.csv *.tsv *.txt *.dat *.xlsx *.xls);;Tutti i file (*)</translation></message>
<message><source>Results (*.frd *.vtu *.vtk *.pvtu *.vtm *.pvd)</source><translation>Risultati (*.frd *.vtu *.vtk *.pvtu *.vtm *.pvd)</translation></message>
<message><source>Choose the columns</source><translation>Scegli le colonne</translation></message>
<message><source>as the numbers tell</source><translation>come indicano i numeri</translation></message>
<message><source>none</source><translation>nessuna</translation></message>
<message><source>unit from the header</source><translation>unità dall’intestazione</translation></message>
<message><source>meaning from the header</source><translation>significato dall’intestazione</translation></message>
<message><source>decimal mark</source><translation>separatore decimale</translation></message>
<message><source>The table:</source><translation>La tabella:</translation></message>
<message><source>As understood, in mm and MPa:</source><translation>Come è stata intesa, in mm e MPa:</translation></message>
<message><source>Choose a column for: {names}</source><translation>Scegliere una colonna per: {names}</translation></message>
<message><source>. Choose its meaning.</source><translation>. Sceglierne il significato.</translation></message>
<message><source>Choose the sheet</source><translation>Scegli il foglio</translation></message>
<message><source>Sheet</source><translation>Foglio</translation></message>
<message><source>{label}: does '{text}' mean {low} or {high}?</source><translation>{label}: '{text}' significa {low} o {high}?</translation></message>
<message><source>Default</source><translation>Default</translation></message>
<message><source>Edit</source><translation>Modifica</translation></message>
<message><source>Takes the method that holds at each place: fillets, sharp edges, welds, below a peened layer.</source><translation>Usa in ogni punto il metodo che vi è valido: raccordi, spigoli vivi, saldature, sotto uno strato pallinato.</translation></message>
<message><source>For rounded notches where the FKM guideline is asked for. A tensile strength is enough.</source><translation>Per intagli raccordati, dove è richiesta la linea guida FKM. Basta la resistenza a trazione.</translation></message>
<message><source>For the highest load, once: how far the part is from yielding or breaking.</source><translation>Per il carico massimo, una volta: quanto dista il pezzo dallo snervamento o dalla rottura.</translation></message>
<message><source>For a hardened or peened layer in steel, checked at the surface and where the layer ends.</source><translation>Per uno strato indurito o pallinato nell’acciaio, verificato in superficie e dove lo strato termina.</translation></message>
<message><source>For rounded notches, best where both an axial and a bending fatigue limit were measured.</source><translation>Per intagli raccordati, meglio se sono stati misurati sia il limite assiale sia quello a flessione.</translation></message>
<message><source>For any notch, sharp ones too: the stress at half the critical distance below it.</source><translation>Per ogni intaglio, anche acuto: la tensione a metà della distanza critica sotto di esso.</translation></message>
<message><source>For any notch, sharp ones too, and for peened ones: the stress averaged along a line below it.</source><translation>Per ogni intaglio, anche acuto o pallinato: la tensione mediata su una linea sotto di esso.</translation></message>
<message><source>For any notch: the stress averaged over a half disc below it. Close to the line, and slower.</source><translation>Per ogni intaglio: la tensione mediata su un semicerchio sotto di esso. Simile alla linea, e più lento.</translation></message>
<message><source>For corners and the ends of edges: the stress averaged over a half ball. The slowest of its kind.</source><translation>Per vertici ed estremi di spigoli: la tensione mediata su una semisfera. Il più lento del suo genere.</translation></message>
<message><source>For sharp notches and weld toes, also on a coarse mesh. It does not count residual stress.</source><translation>Per intagli acuti e piedi di saldatura, anche con mesh grossolana. Non considera la tensione residua.</translation></message>
<message><source>For peened or hardened parts with a gentle notch or none, where the crack starts below the layer.</source><translation>Per pezzi pallinati o induriti con intaglio blando o assente, dove la cricca nasce sotto lo strato.</translation></message>
<message><source>For steel with small defects of known size, such as pores, inclusions or scratches.</source><translation>Per acciaio con piccoli difetti di dimensione nota, come pori, inclusioni o graffi.</translation></message>
<message><source>For loads that are out of phase, such as bending with torsion, so that the stress turns.</source><translation>Per carichi sfasati, come flessione con torsione, che fanno ruotare la tensione.</translation></message>
<message><source>For an endless life under loads that are out of phase, and for rolling contact.</source><translation>Per durata illimitata sotto carichi sfasati e per il contatto di rotolamento.</translation></message>
<message><source>For a weld's toe or root in a solid: click its edges. It sees the thickness and the weld's shape.</source><translation>Per il piede o la radice di una saldatura in un solido: ne clicchi gli spigoli. Coglie lo spessore e la forma del cordone.</translation></message>
<message><source>For a weld's toe, on shells too: click its edges. The plate's stress, extrapolated to it.</source><translation>Per il piede di una saldatura, anche su gusci: ne clicchi gli spigoli. La tensione sulla lamiera, estrapolata al piede.</translation></message>
<message><source>For a weld's toe or root, rounded to 1 mm: click its edges, or the faces of that radius.</source><translation>Per il piede o la radice, raccordati a 1 mm: ne clicchi gli spigoli, o le facce di quel raggio.</translation></message>
<message><source>For lives below about 100 000 cycles, where the root of the notch yields.</source><translation>Per durate sotto circa 100 000 cicli, dove il fondo dell’intaglio si snerva.</translation></message>
<message><source>Applies to</source><translation>Si applica a</translation></message>
<message><source>Recommended</source><translation>Consigliato</translation></message>
<message><source>Fatigue checks of notched and shot-peened parts</source><translation>Verifiche a fatica di pezzi intagliati e pallinati</translation></message>
<message><source>Choose a treatment</source><translation>Scegliere un trattamento</translation></message>
<message><source>Predict what peening does</source><translation>Prevedere l'effetto della pallinatura</translation></message>
<message><source>Control the peening process</source><translation>Controllare il processo di pallinatura</translation></message>
<message><source>Evaluate fatigue tests</source><translation>Valutare prove di fatica</translation></message>
<message><source>Compare treatments by their tests</source><translation>Confrontare trattamenti dalle loro prove</translation></message>
<message><source>Check a notch or a defect by hand</source><translation>Verificare a mano un intaglio o un difetto</translation></message>
<message><source>Sharp edges and material lengths</source><translation>Spigoli vivi e lunghezze del materiale</translation></message>
<message><source>Other</source><translation>Altro</translation></message>
<message><source>Use as material</source><translation>Usa come materiale</translation></message>
<message><source>Writes the fitted values into the fatigue material.</source><translation>Scrive i valori interpolati nel materiale per la fatica.</translation></message>
<message><source>Add to report</source><translation>Aggiungi alla relazione</translation></message>
<message><source>Stores this worksheet in the fatigue settings.</source><translation>Salva questo foglio nelle impostazioni della fatica.</translation></message>
<message><source>Use as surface treatment</source><translation>Usa come trattamento superficiale</translation></message>
<message><source>Calculate</source><translation>Calcola</translation></message>
<message><source>This worksheet needs a solved analysis.</source><translation>Questo foglio richiede un’analisi risolta.</translation></message>
<message><source>The life comes from {source}.</source><translation>Origine della durata: {source}.</translation></message>
<message><source>Give the material's own 'slope'.</source><translation>Indicare 'slope' del materiale.</translation></message>
<message><source>The life lies outside the {span} cycles for which the S-N curve holds.</source><translation>La durata è fuori dal campo di {span} cicli in cui vale la curva di Wöhler.</translation></message>
<message><source>Read it as an order of magnitude; for a short life try 'strain-life'.</source><translation>Leggerla come ordine di grandezza; per durate brevi provare 'strain-life'.</translation></message>
<message><source>The required life lies outside the {span} cycles for which the S-N curve holds.</source><translation>La durata richiesta è fuori dal campo di {span} cicli in cui vale la curva di Wöhler.</translation></message>
<message><source>Choose a 'required_life' within them; for a short life try 'strain-life'.</source><translation>Scegliere 'required_life' entro quel campo; per durate brevi provare 'strain-life'.</translation></message>
<message><source>The part does not survive one pass, so Miner's sum only shows how far off it is.</source><translation>Il pezzo non sopravvive a un passaggio, quindi la somma di Miner mostra solo quanto ne è lontano.</translation></message>
<message><source>Check the load's factors.</source><translation>Controllare i fattori di carico.</translation></message>
<message><source>Set 'mean_stress' to "fkm-limits".</source><translation>Impostare 'mean_stress' su "fkm-limits".</translation></message>
<message><source>Goodman's line is unsafe for a compressive mean stress (Ronchi 2.4.2).</source><translation>La retta di Goodman è a sfavore di sicurezza con tensione media di compressione (Ronchi 2.4.2).</translation></message>
<message><source>Gerber's parabola is mostly unsafe for a tensile mean stress (Ronchi 2.1).</source><translation>La parabola di Gerber è per lo più a sfavore di sicurezza con tensione media di trazione (Ronchi 2.1).</translation></message>
<message><source>Marin's curve treats compression as harmful, so it denies peening its gain.</source><translation>La curva di Marin considera dannosa la compressione, quindi nega il beneficio della pallinatura.</translation></message>
<message><source>Morrow's model with the intercept σ′f is unsafe for aluminium (Ronchi 2.4.2 and 3.1.3).</source><translation>Il modello di Morrow con l’intercetta σ′f è a sfavore di sicurezza per l’alluminio (Ronchi 2.4.2 e 3.1.3).</translation></message>
<message><source>Use 'walker'.</source><translation>Usare 'walker'.</translation></message>
<message><source>The cycle has next to no tension, where this model predicts no damage. Twice the limit was allowed.</source><translation>Il ciclo non ha quasi trazione, e in tal caso il modello non prevede danno. È stato ammesso il doppio del limite.</translation></message>
<message><source>SWT is unsafe for steel under a compressive mean stress (Ronchi 2.4).</source><translation>SWT è a sfavore di sicurezza per l’acciaio con tensione media di compressione (Ronchi 2.4).</translation></message>
<message><source>FKM's curve, whose constants are unconfirmed</source><translation>curva FKM, le cui costanti non sono confermate</translation></message>
<message><source>A finite life needs the material's 'slope', or its 'fatigue_strength_coefficient' and 'fatigue_strength_exponent'. With a 'tensile_strength' and a 'group', FKM's curve is used.</source><translation>Una durata finita richiede 'slope' del materiale, o 'fatigue_strength_coefficient' e 'fatigue_strength_exponent'. Con 'tensile_strength' e 'group' si usa la curva FKM.</translation></message>
<message><source>the material's slope and knee</source><translation>pendenza e ginocchio del materiale</translation></message>
<message><source>'short_life_exponent' must be flatter (nearer zero) than 'fatigue_strength_exponent'.</source><translation>'short_life_exponent' deve essere più piatto (più vicino a zero) di 'fatigue_strength_exponent'.</translation></message>
<message><source>Basquin's curve</source><translation>curva di Basquin</translation></message>
<message><source>FKM's Haigh diagram with slopes M and M/3</source><translation>diagramma di Haigh FKM con pendenze M e M/3</translation></message>
<message><source>σ_max^(1 − γ)·σ_a^γ with γ = {0:.3f}</source><translation>σ_max^(1 − γ)·σ_a^γ con γ = {0:.3f}</translation></message>
<message><source>'haigh_points' must end at zero amplitude, or at a mean below 'tensile_strength'.</source><translation>'haigh_points' deve terminare ad ampiezza nulla, o a una media inferiore a 'tensile_strength'.</translation></message>
<message><source>interpolated between the material's Haigh points</source><translation>interpolato tra i punti di Haigh del materiale</translation></message>
<message><source>The pulsating limit ({0:.0f} MPa) must lie above half of the fully reversed limit ({1:.0f} MPa) and not above all of it. Both are amplitudes.</source><translation>Il limite pulsante ({0:.0f} MPa) deve superare la metà del limite alterno ({1:.0f} MPa) e non l’intero. Entrambi sono ampiezze.</translation></message>
<message><source>FKM's Haigh diagram with M = f₋₁/f₀ − 1</source><translation>diagramma di Haigh FKM con M = f₋₁/f₀ − 1</translation></message>
<message><source>{0}: cannot read FatigueFormat = {1}. Write FatigueFormat = {2}.</source><translation>{0}: impossibile leggere FatigueFormat = {1}. Scrivere FatigueFormat = {2}.</translation></message>
<message><source>{0} was written by a later FatigueWorkbench. Update this one.</source><translation>{0} è stato scritto da un FatigueWorkbench più recente. Aggiornare questo.</translation></message>
<message><source>{0} is not a material card. Save it from FreeCAD or the Fatigue material panel.</source><translation>{0} non è una scheda di materiale. Salvarla da FreeCAD o dal pannello del materiale.</translation></message>
<message><source>Reading {0} needs the Python package PyYAML. Install it, or type the values.</source><translation>Per leggere {0} serve il pacchetto Python PyYAML. Installarlo, o digitare i valori.</translation></message>
<message><source>{0} is not a material card as FreeCAD writes it: {1}. Save it again.</source><translation>{0} non è una scheda di materiale come la scrive FreeCAD: {1}. Salvarla di nuovo.</translation></message>
<message><source>{0} inherits from cards without end. Remove 'Inherits' from {1}.</source><translation>{0} eredita da altre schede senza fine. Tolga 'Inherits' da {1}.</translation></message>
<message><source>{0}: cannot read {1} = {2}. Write it as in 1.5 {3}.</source><translation>{0}: impossibile leggere {1} = {2}. Scriverlo come 1.5 {3}.</translation></message>
<message><source>{card} inherits from the card '{parent}', which is neither beside it nor in FreeCAD's library. So it lacks {keys}.</source><translation>{card} eredita dalla scheda '{parent}', che non si trova né accanto né nella libreria di FreeCAD. Mancano quindi {keys}.</translation></message>
<message><source>Put that card beside it, or give the values.</source><translation>Metta quella scheda accanto, oppure indichi i valori.</translation></message>
<message><source>A tensile strength of {0:g} MPa is beyond FKM's range for this group.</source><translation>Una resistenza a trazione di {0:g} MPa è fuori dal campo FKM per questo gruppo.</translation></message>
<message><source>FKM covers this material up to {0} °C, not {1:g} °C.</source><translation>FKM copre questo materiale fino a {0} °C, non a {1:g} °C.</translation></message>
<message><source>The library has no material '{0}'. {1}</source><translation>La libreria non ha il materiale '{0}'. {1}</translation></message>
<message><source>Library material</source><translation>Materiale della libreria</translation></message>
<message><source>Supplies every value that is left out.</source><translation>Fornisce ogni valore omesso.</translation></message>
<message><source>Material card</source><translation>Scheda del materiale</translation></message>
<message><source>A .FCMat file that does the same.</source><translation>Un file .FCMat che fa lo stesso.</translation></message>
<message><source>FKM group</source><translation>Gruppo FKM</translation></message>
<message><source>Steel is assumed if left out.</source><translation>Se omesso, si assume acciaio.</translation></message>
<message><source>Tensile strength</source><translation>Resistenza a trazione</translation></message>
<message><source>R_m of the part. Enough for FKM, Eichlseder and TCD.</source><translation>R_m del pezzo. Basta per FKM, Eichlseder e TCD.</translation></message>
<message><source>Young's modulus</source><translation>Modulo di Young</translation></message>
<message><source>Poisson's ratio</source><translation>Coefficiente di Poisson</translation></message>
<message><source>Bending diameter</source><translation>Diametro a flessione</translation></message>
<message><source>Diameter of that specimen.</source><translation>Diametro di quel provino.</translation></message>
<message><source>Crack threshold</source><translation>Soglia di propagazione</translation></message>
<message><source>ΔK_th at R = −1, in MPa√m.</source><translation>ΔK_th a R = −1, in MPa√m.</translation></message>
<message><source>Critical distance</source><translation>Distanza critica</translation></message>
<message><source>L; else from the threshold or the tensile strength.</source><translation>L; altrimenti dalla soglia o dalla resistenza a trazione.</translation></message>
<message><source>Control radius</source><translation>Raggio di controllo</translation></message>
<message><source>R₀ of the SED.</source><translation>R₀ della SED.</translation></message>
<message><source>As welded</source><translation>Come saldato</translation></message>
<message><source>The stress ratio then has no effect on the SED.</source><translation>Il rapporto di ciclo allora non influisce sulla SED.</translation></message>
<message><source>Specimens' roughness</source><translation>Rugosità dei provini</translation></message>
<message><source>Rz of the specimens that gave the fatigue limits.</source><translation>Rz dei provini che hanno dato i limiti di fatica.</translation></message>
<message><source>FWHM, untreated</source><translation>FWHM, non trattato</translation></message>
<message><source>Width of the diffraction peak.</source><translation>Larghezza del picco di diffrazione.</translation></message>
<message><source>Core hardness</source><translation>Durezza a cuore</translation></message>
<message><source>Vickers hardness below any layer.</source><translation>Durezza Vickers sotto ogni strato.</translation></message>
<message><source>Fracture toughness</source><translation>Tenacità a frattura</translation></message>
<message><source>K_Ic; makes L depend on life.</source><translation>K_Ic; fa dipendere L dalla durata.</translation></message>
<message><source>Walker's exponent</source><translation>Esponente di Walker</translation></message>
<message><source>γ; 0.5 is SWT.</source><translation>γ; 0,5 è SWT.</translation></message>
<message><source>Haigh points</source><translation>Punti di Haigh</translation></message>
<message><source>Measured [mean, amplitude] pairs in MPa.</source><translation>Coppie misurate [media, ampiezza] in MPa.</translation></message>
<message><source>S-N slope</source><translation>Pendenza della curva di Wöhler</translation></message>
<message><source>k in N = N_D·(limit/amplitude)^k.</source><translation>k in N = N_D·(limite/ampiezza)^k.</translation></message>
<message><source>Scatter index</source><translation>Indice di dispersione</translation></message>
<message><source>T_σ: strength at 10 % survival over that at 90 %.</source><translation>T_σ: resistenza al 10 % di sopravvivenza su quella al 90 %.</translation></message>
<message><source>Ductility coefficient</source><translation>Coefficiente di duttilità</translation></message>
<message><source>Cyclic hardening</source><translation>Incrudimento ciclico</translation></message>
<message><source>Peening calibration: stress</source><translation>Taratura della pallinatura: tensione</translation></message>
<message><source>Measured over predicted.</source><translation>Misurato diviso previsto.</translation></message>
<message><source>Peening calibration: depth</source><translation>Taratura della pallinatura: profondità</translation></message>
<message><source>Elongation</source><translation>Allungamento</translation></message>
<message><source>A at fracture, for the static check.</source><translation>A a rottura, per la verifica statica.</translation></message>
<message><source>Size rule</source><translation>Regola dimensionale</translation></message>
<message><source>The strengths are then a test bar's, and fall with size.</source><translation>Le resistenze sono allora quelle di un provino, e calano con la dimensione.</translation></message>
<message><source>Effective diameter</source><translation>Diametro efficace</translation></message>
<message><source>Of the blank as hardened or cast; twice a wall's thickness. Else measured on the model.</source><translation>Del grezzo alla tempra o alla colata; il doppio dello spessore di una parete. Altrimenti misurato sul modello.</translation></message>
<message><source>Survival of the strengths</source><translation>Sopravvivenza delle resistenze</translation></message>
<message><source>97.5 for a standard's least values; tested limits count as medians.</source><translation>97,5 per i valori minimi di una norma; i limiti misurati contano come mediane.</translation></message>
<message><source>'haigh_points' needs two or more [mean, amplitude] pairs, with different means that reach zero or lie on both sides of it, and no negative amplitude.</source><translation>'haigh_points' richiede almeno due coppie [media, ampiezza], con medie diverse che raggiungano lo zero o stiano ai suoi due lati, e nessuna ampiezza negativa.</translation></message>
<message><source>'{0}' ({1:g} MPa) exceeds '{2}' ({3:g} MPa). Check both; fatigue limits are amplitudes, not ranges.</source><translation>'{0}' ({1:g} MPa) supera '{2}' ({3:g} MPa). Controllarli entrambi; i limiti di fatica sono ampiezze, non range.</translation></message>
<message><source>'haigh_points' give {0:.0f} MPa at zero mean, and 'fatigue_limit' is {1:g}. Correct one.</source><translation>'haigh_points' dà {0:.0f} MPa a media nulla, mentre 'fatigue_limit' è {1:g}. Correggerne uno.</translation></message>
<message><source>It needs FKM's constants, and there are none for the material group 'other'.</source><translation>Richiede le costanti FKM, che non esistono per il gruppo 'other'.</translation></message>
<message><source>yield strength</source><translation>tensione di snervamento</translation></message>
<message><source>tensile strength</source><translation>resistenza a trazione</translation></message>
<message><source>It needs the material's '{0}'</source><translation>Serve '{0}' del materiale</translation></message>
<message><source>, or {0} to estimate it.</source><translation>, oppure {0} per stimarlo.</translation></message>
<message><source>the Haigh points at zero mean</source><translation>i punti di Haigh a media nulla</translation></message>
<message><source>bending limit over n_σ (Diani 3.2)</source><translation>limite a flessione diviso n_σ (Diani 3.2)</translation></message>
<message><source>Basquin's curve at the knee</source><translation>curva di Basquin al ginocchio</translation></message>
<message><source>pulsating limit times 1 + M (FKM)</source><translation>limite pulsante per 1 + M (FKM)</translation></message>
<message><source>f_W,σ·R_m (FKM), level from 1,400 MPa on (Shigley)</source><translation>f_W,σ·R_m (FKM), costante da 1400 MPa (Shigley)</translation></message>
<message><source>the Haigh points at R = 0</source><translation>i punti di Haigh a R = 0</translation></message>
<message><source>axial limit over 1 + M (FKM)</source><translation>limite assiale diviso 1 + M (FKM)</translation></message>
<message><source>straight Haigh line to R_m (Diani 3.5)</source><translation>retta di Haigh fino a R_m (Diani 3.5)</translation></message>
<message><source>It needs 'bending_diameter', the diameter at which the bending limit was measured.</source><translation>Serve 'bending_diameter', il diametro a cui è stato misurato il limite a flessione.</translation></message>
<message><source>a usual specimen</source><translation>un provino usuale</translation></message>
<message><source>the lower of Peterson's a/2 and Neuber's β/4 for aluminium</source><translation>il minore tra a/2 di Peterson e β/4 di Neuber per l’alluminio</translation></message>
<message><source>half of Peterson's length for steel</source><translation>metà della lunghezza di Peterson per l’acciaio</translation></message>
<message><source>, on the safe side</source><translation>, a favore di sicurezza</translation></message>
<message><source>(ΔK_th/Δσ₀)²/π (El Haddad)</source><translation>(ΔK_th/Δσ₀)²/π (El Haddad)</translation></message>
<message><source>through the limits at R = −1 and R = 0</source><translation>per i limiti a R = −1 e R = 0</translation></message>
<message><source>by strength class (Ronchi 2.4.5)</source><translation>per classe di resistenza (Ronchi 2.4.5)</translation></message>
<message><source>0.8818 − 0.0002·R_m (Ronchi 26)</source><translation>0,8818 − 0,0002·R_m (Ronchi 26)</translation></message>
<message><source>It needs 'walker_exponent', for which there is no estimate for cast iron.</source><translation>Serve 'walker_exponent', per cui non esiste una stima per la ghisa.</translation></message>
<message><source>It needs 'fracture_strength', which can be estimated for steel only.</source><translation>Serve 'fracture_strength', stimabile solo per l’acciaio.</translation></message>
<message><source>R_m + 345 MPa (Ronchi, Table 1)</source><translation>R_m + 345 MPa (Ronchi, Tabella 1)</translation></message>
<message><source>usual for the group</source><translation>usuale per il gruppo</translation></message>
<message><source>FKM's knee, unconfirmed</source><translation>ginocchio FKM, non confermato</translation></message>
<message><source>axial limit times n_σ (FKM)</source><translation>limite assiale per n_σ (FKM)</translation></message>
<message><source>f_W,τ times the axial limit (FKM)</source><translation>f_W,τ per il limite assiale (FKM)</translation></message>
<message><source>usual for the group (FKM)</source><translation>usuale per il gruppo (FKM)</translation></message>
<message><source>low for the group</source><translation>basso per il gruppo</translation></message>
<message><source>{what}, so the method is outside its range.</source><translation>{what}, quindi il metodo è fuori dal suo campo.</translation></message>
<message><source>Check this place with 'fkm-local', which reads the surface alone.</source><translation>Verificare questo punto con 'fkm-local', che legge solo la superficie.</translation></message>
<message><source>The zone averages the bending of a thin wall, which gives it more support than tests show.</source><translation>La zona media la flessione di una parete sottile, dandole più supporto di quanto mostrino le prove.</translation></message>
<message><source>Use 'recommended' or 'fkm-local'.</source><translation>Usare 'recommended' o 'fkm-local'.</translation></message>
<message><source>The relative gradient is above {highest:g}/mm, outside the method's range; the support at that value was used.</source><translation>Il gradiente relativo supera {highest:g}/mm, fuori dal campo del metodo; è stato usato il supporto a quel valore.</translation></message>
<message><source>Use TCD or SED.</source><translation>Usare TCD o SED.</translation></message>
<message><source>The gradient of the total stress is above {highest:g}/mm; the support at that value was used.</source><translation>Il gradiente della tensione totale supera {highest:g}/mm; è stato usato il supporto a quel valore.</translation></message>
<message><source>Set 'gradient' to "load".</source><translation>Impostare 'gradient' su "load".</translation></message>
<message><source>The stress rises below the surface (a negative gradient), so no support is given.</source><translation>La tensione cresce sotto la superficie (gradiente negativo), quindi non è concesso alcun supporto.</translation></message>
<message><source>Look at the plot of stress against depth.</source><translation>Guardare il grafico della tensione in profondità.</translation></message>
<message><source>The load's stress is highest below the surface, deeper than this method reads.</source><translation>La tensione del carico è massima sotto la superficie, più in profondità di dove legge questo metodo.</translation></message>
<message><source>Add the check 'subsurface', with its 'start_depth' at that peak.</source><translation>Aggiungere la verifica 'subsurface', con 'start_depth' a quel picco.</translation></message>
<message><source>Shear dominates here, and for a ductile metal the principal stress is then unsafe, by up to 73 %.</source><translation>Qui domina il taglio e per un metallo duttile la tensione principale è a sfavore di sicurezza, fino al 73 %.</translation></message>
<message><source>Set 'criterion' to "ductile".</source><translation>Impostare 'criterion' su "ductile".</translation></message>
<message><source>Sines's criterion counts both residual components, and was up to 45 % unsafe on Diani's peened specimens.</source><translation>Il criterio di Sines conta entrambe le componenti residue ed è risultato fino al 45 % a sfavore di sicurezza sui provini pallinati di Diani.</translation></message>
<message><source>A steady shear stress turns the principal directions here, and Sines's criterion leaves it out.</source><translation>Qui una tensione tangenziale statica fa ruotare le direzioni principali e il criterio di Sines la trascura.</translation></message>
<message><source>Set 'criterion' to "ductile", or use 'findley'.</source><translation>Impostare 'criterion' su "ductile", o usare 'findley'.</translation></message>
<message><source>The method sees the stress swing to and fro here, and leaves out a part of it that is out of phase.</source><translation>Qui il metodo vede una tensione che oscilla avanti e indietro e ne tralascia una parte sfasata.</translation></message>
<message><source>Recommended counts that part.</source><translation>Il metodo consigliato tiene conto di quella parte.</translation></message>
<message><source>The mean stress is tensile. Findley's weight for it comes from the torsion limit, and was up to 30 % unsafe on Diani's notched bars.</source><translation>La tensione media è di trazione. Il peso che le dà Findley viene dal limite a torsione ed è risultato fino al 30 % a sfavore di sicurezza sulle barre intagliate di Diani.</translation></message>
<message><source>Use 'recommended', which takes that weight from the pulsating limit.</source><translation>Usare 'recommended', che ricava quel peso dal limite pulsante.</translation></message>
<message><source>Neuber's rule holds where yielding is confined to a notch. Here the section yields as a whole, so life and safety factor are too high.</source><translation>La regola di Neuber vale dove lo snervamento è confinato in un intaglio. Qui si snerva l’intera sezione, quindi durata e coefficiente di sicurezza sono troppo alti.</translation></message>
<message><source>Use a stress-life method such as 'recommended'.</source><translation>Usare un metodo in tensione, come 'recommended'.</translation></message>
<message><source>The defect is above 1000 µm, where Murakami's model ends and is unsafe.</source><translation>Il difetto supera 1000 µm, dove il modello di Murakami termina ed è a sfavore di sicurezza.</translation></message>
<message><source>Treat it as a crack, with the worksheet 'kitagawa'.</source><translation>Trattarlo come cricca, con il foglio di calcolo 'kitagawa'.</translation></message>
<message><source>The hardness is above 720 HV, where Murakami's model ends.</source><translation>La durezza supera 720 HV, dove termina il modello di Murakami.</translation></message>
<message><source>Check 'hardness', or test the material with its defects.</source><translation>Controllare 'hardness', o provare il materiale con i suoi difetti.</translation></message>
<message><source>Murakami's constants are those of steel.</source><translation>Le costanti di Murakami sono quelle dell’acciaio.</translation></message>
<message><source>Use the worksheet 'kitagawa' with this material's crack threshold.</source><translation>Usare il foglio di calcolo 'kitagawa' con la soglia di propagazione di questo materiale.</translation></message>
<message><source>K_D = 0.3 is the value for steel.</source><translation>K_D = 0,3 è il valore per l’acciaio.</translation></message>
<message><source>Give 'exponent' for this material.</source><translation>Indicare 'exponent' per questo materiale.</translation></message>
<message><source>The constants of this check come from one source only, pyLife.</source><translation>Le costanti di questa verifica vengono da una sola fonte, pyLife.</translation></message>
<message><source>Compare it with 'recommended'.</source><translation>Confrontarla con 'recommended'.</translation></message>
<message><source>That source may have swapped the constants of peening and rolling. With the other's, the safety factor is lower.</source><translation>Quella fonte potrebbe aver scambiato le costanti di pallinatura e rullatura. Con le altre il coefficiente di sicurezza è più basso.</translation></message>
<message><source>Give a measured profile, or let 'recommended' decide.</source><translation>Indichi un profilo misurato, oppure lasci decidere 'recommended'.</translation></message>
<message><source>This method does not count the temperature. Its material values must hold at that temperature.</source><translation>Questo metodo non tiene conto della temperatura. I valori del materiale devono valere a quella temperatura.</translation></message>
<message><source>Use 'recommended', or give values measured there and leave 'temperature' out.</source><translation>Usare 'recommended', o indicare valori misurati a quella temperatura e omettere 'temperature'.</translation></message>
<message><source>FKM does not cover temperatures below −40 °C.</source><translation>FKM non copre temperature sotto −40 °C.</translation></message>
<message><source>Make sure that the material stays tough there; then leave 'temperature' out.</source><translation>Accertarsi che il materiale resti tenace; poi omettere 'temperature'.</translation></message>
<message><source>K_T,D is that of ordinary steel; none is confirmed for stainless steel.</source><translation>K_T,D è quello dell’acciaio comune; nessuno è confermato per l’acciaio inossidabile.</translation></message>
<message><source>Give a 'fatigue_limit' measured at that temperature, and leave 'temperature' out.</source><translation>Indicare 'fatigue_limit' misurato a quella temperatura e omettere 'temperature'.</translation></message>
<message><source>Heat relieves residual stress.</source><translation>Il calore rilassa le tensioni residue.</translation></message>
<message><source>Give the profile after service, and set 'measured_after_cycling'.</source><translation>Indicare il profilo dopo l’esercizio e attivare 'measured_after_cycling'.</translation></message>
<message><source>The bending limit is over 30 % above the axial one, which is unusual for steel and gives much support.</source><translation>Il limite a flessione supera di oltre il 30 % quello assiale, il che è insolito per l’acciaio e dà molto supporto.</translation></message>
<message><source>Check 'fatigue_limit' and 'fatigue_limit_bending'.</source><translation>Controllare 'fatigue_limit' e 'fatigue_limit_bending'.</translation></message>
<message><source>The fatigue limit is estimated. Strong aluminium from thick plate or a forging has had a quarter less.</source><translation>Il limite di fatica è stimato. L'alluminio ad alta resistenza da piastre spesse o forgiati ne ha mostrato un quarto in meno.</translation></message>
<message><source>Give the 'fatigue_limit' of this alloy and product form.</source><translation>Indicare 'fatigue_limit' di questa lega e forma di prodotto.</translation></message>
<message><source>The material's two limits show a mean stress sensitivity of {tested:.2f}, and FKM uses its own {own:.2f}. Under a tensile mean stress that is on the unsafe side.</source><translation>I due limiti del materiale mostrano una sensibilità alla tensione media di {tested:.2f}, mentre FKM usa la propria di {own:.2f}. Con media di trazione ciò è a sfavore di sicurezza.</translation></message>
<message><source>Use 'recommended', which takes both limits.</source><translation>Usare 'recommended', che considera entrambi i limiti.</translation></message>
<message><source>The plain limit is estimated, while a control radius belongs to the limit with which it was calibrated.</source><translation>Il limite del provino liscio è stimato, mentre un raggio di controllo appartiene al limite con cui è stato calibrato.</translation></message>
<message><source>Give that limit as 'fatigue_limit' or 'fatigue_limit_pulsating'.</source><translation>Indicare quel limite come 'fatigue_limit' o 'fatigue_limit_pulsating'.</translation></message>
<message><source>The as-welded strength is a mean, for 50 % survival.</source><translation>La resistenza come saldato è una media, per il 50 % di sopravvivenza.</translation></message>
<message><source>Keep a safety factor of 1.35 for the scatter of welds, or give 'scatter_index' and 'survival_probability'.</source><translation>Mantenere un coefficiente di sicurezza di 1,35 per la dispersione delle saldature, o indicare 'scatter_index' e 'survival_probability'.</translation></message>
<message><source>The safety factor here rests on a critical distance that is estimated from the tensile strength.</source><translation>Qui il coefficiente di sicurezza si basa su una distanza critica stimata dalla resistenza a trazione.</translation></message>
<message><source>Give 'critical_distance' or 'threshold_sif_range'.</source><translation>Indicare 'critical_distance' o 'threshold_sif_range'.</translation></message>
<message><source>No roughness is given, so the surface counts as {finish}. That is unsafe for a machined or peened one.</source><translation>La rugosità non è indicata, quindi la superficie vale come {finish}. Per una lavorata o pallinata ciò è a sfavore di sicurezza.</translation></message>
<message><source>Give the surface's 'roughness_rz'.</source><translation>Indicare 'roughness_rz' della superficie.</translation></message>
<message><source>Roughness is not counted, as that of the material's own specimens is not known.</source><translation>La rugosità non è considerata, perché quella dei provini del materiale non è nota.</translation></message>
<message><source>Give 'specimen_roughness_rz'.</source><translation>Indicare 'specimen_roughness_rz'.</translation></message>
<message><source>The FWHM ratio is {ratio:.2f}; Diani tested 1.04 to 1.08.</source><translation>Il rapporto FWHM è {ratio:.2f}; Diani ha provato da 1,04 a 1,08.</translation></message>
<message><source>Check 'fwhm' of the surface and of the material.</source><translation>Controllare 'fwhm' della superficie e del materiale.</translation></message>
<message><source>This method reads residual stress and not K_V, so the surface counts as untreated.</source><translation>Questo metodo legge la tensione residua e non K_V, quindi la superficie vale come non trattata.</translation></message>
<message><source>Give the surface's 'residual_stress', or use 'recommended'.</source><translation>Indicare 'residual_stress' della superficie, o usare 'recommended'.</translation></message>
<message><source>This method does not count the coating factor.</source><translation>Questo metodo non considera il fattore di rivestimento.</translation></message>
<message><source>K_V and the residual stress are both applied, which counts peening twice. FKM uses one or the other.</source><translation>Sono applicati sia K_V sia la tensione residua, contando due volte la pallinatura. FKM usa l’uno o l’altra.</translation></message>
<message><source>Set 'peening' to "auto".</source><translation>Impostare 'peening' su "auto".</translation></message>
<message><source>K_V is left out as asked, and there is no residual stress profile.</source><translation>K_V è omesso come richiesto e non c’è un profilo di tensione residua.</translation></message>
<message><source>Set 'peening' to "auto", or give the surface's 'residual_stress'.</source><translation>Impostare 'peening' su "auto", o indicare 'residual_stress' della superficie.</translation></message>
<message><source>K_V = {factor} is above FKM's range for peening, 1.1 to 1.5 at a notch and 1.1 to 1.2 elsewhere.</source><translation>K_V = {factor} supera il campo FKM per la pallinatura: da 1,1 a 1,5 in un intaglio, da 1,1 a 1,2 altrove.</translation></message>
<message><source>Lower 'treatment_factor', or give the measured 'residual_stress'.</source><translation>Ridurre 'treatment_factor', o indicare 'residual_stress' misurata.</translation></message>
<message><source>K_V = {factor} suits a notch, and this spot has little gradient. FKM gives 1.1 to 1.2 for a smooth peened part.</source><translation>K_V = {factor} è adatto a un intaglio, ma questo punto ha poco gradiente. FKM dà da 1,1 a 1,2 per un pezzo liscio pallinato.</translation></message>
<message><source>The SED counts neither residual stress nor K_V: the surface is taken as untreated, which is on the safe side.</source><translation>La SED non considera né tensione residua né K_V: la superficie vale come non trattata, a favore di sicurezza.</translation></message>
<message><source>Use 'tcd-line', which counts residual stress.</source><translation>Usare 'tcd-line', che considera la tensione residua.</translation></message>
<message><source>The SED counts neither residual stress nor K_V, and this surface's are harmful.</source><translation>La SED non considera né tensione residua né K_V, che su questa superficie sono dannosi.</translation></message>
<message><source>The check reads past the profile's last point at {depth:g} mm, where the residual stress is extrapolated: it fades linearly to {end} at twice that depth.</source><translation>La verifica legge oltre l’ultimo punto del profilo a {depth:g} mm, dove la tensione residua è estrapolata: tende linearmente a {end} al doppio di quella profondità.</translation></message>
<message><source>Measure 'residual_stress' to a greater depth.</source><translation>Misurare 'residual_stress' a maggiore profondità.</translation></message>
<message><source>The 0° direction is normal to the surface here, so the less compressive component was used.</source><translation>Qui la direzione 0° è normale alla superficie, quindi è stata usata la componente meno compressiva.</translation></message>
<message><source>Give this face a surface of its own, with a 'direction' that lies in it.</source><translation>Dare a questa faccia una superficie propria, con 'direction' giacente in essa.</translation></message>
<message><source>Load plus residual stress passes yield under the {load}. Relaxation was applied; without it the safety factor would be {before:.3g}.</source><translation>Carico più tensione residua supera lo snervamento sotto il {load}. È stato applicato il rilassamento; senza, il coefficiente di sicurezza sarebbe {before:.3g}.</translation></message>
<message><source>A profile that was 'measured_after_cycling' is more certain.</source><translation>Un profilo con 'measured_after_cycling' è più certo.</translation></message>
<message><source>Load plus residual stress passes yield under the {load}. After relaxation the safety factor would be {after:.3g}.</source><translation>Carico più tensione residua supera lo snervamento sotto il {load}. Dopo il rilassamento il coefficiente di sicurezza sarebbe {after:.3g}.</translation></message>
<message><source>Set 'relax' on the surface to apply it.</source><translation>Attivare 'relax' sulla superficie per applicarlo.</translation></message>
<message><source>Load plus residual stress passes yield under the {load}, so the residual stress will relax. The safety factor after that is not known. {reason}</source><translation>Carico più tensione residua supera lo snervamento sotto il {load}, quindi la tensione residua si rilasserà. Il coefficiente di sicurezza successivo non è noto. {reason}</translation></message>
<message><source>Give 'yield_strength' and set 'relax', or a profile that was 'measured_after_cycling'.</source><translation>Indicare 'yield_strength' e attivare 'relax', oppure un profilo con 'measured_after_cycling'.</translation></message>
<message><source>A deeper point is worse: {depth:.3g} mm below the surface the safety factor is {safety_factor:.3g}. The crack would start there.</source><translation>Un punto più profondo è peggiore: {depth:.3g} mm sotto la superficie il coefficiente di sicurezza è {safety_factor:.3g}. La cricca nascerebbe lì.</translation></message>
<message><source>Use 'recommended', or add the check 'subsurface'.</source><translation>Usare 'recommended', o aggiungere la verifica 'subsurface'.</translation></message>
<message><source>The material below the treated layer was not checked. {reason}</source><translation>Il materiale sotto lo strato trattato non è stato verificato. {reason}</translation></message>
<message><source>Assess the part without its 'residual_stress' as well.</source><translation>Valutare il pezzo anche senza 'residual_stress'.</translation></message>
<message><source>This surface has no residual stress profile, so one depth alone was checked.</source><translation>Questa superficie non ha un profilo di tensione residua, quindi è stata verificata una sola profondità.</translation></message>
<message><source>Give the surface's 'residual_stress'.</source><translation>Indicare 'residual_stress' della superficie.</translation></message>
<message><source>The wall or the stress path ends above the bottom of the layer; only the depths above were checked.</source><translation>La parete o il percorso di tensione termina prima del fondo dello strato; sono state verificate solo le profondità minori.</translation></message>
<message><source>Extend the 'stress_path', or check the depths of 'residual_stress'.</source><translation>Estendere 'stress_path', o controllare le profondità di 'residual_stress'.</translation></message>
<message><source>The tension that balances the layer is not counted, which is unsafe below it.</source><translation>La trazione che equilibra lo strato non è considerata, a sfavore di sicurezza sotto di esso.</translation></message>
<message><source>Give the surface's 'shape' and 'thickness'.</source><translation>Indicare 'shape' e 'thickness' della superficie.</translation></message>
<message><source>No endurance limit is known for this material, so the safety factor holds for {cycles:,.0f} cycles only.</source><translation>Per questo materiale non è noto un limite di fatica, quindi il coefficiente di sicurezza vale solo per {cycles:,.0f} cicli.</translation></message>
<message><source>Give 'required_life'.</source><translation>Indicare 'required_life'.</translation></message>
<message><source>This material has no endurance limit, so the safety factor is that for {cycles:,.0f} cycles, where FKM's curve ends.</source><translation>Questo materiale non ha limite di fatica, quindi il coefficiente di sicurezza è quello per {cycles:,.0f} cicli, dove termina la curva FKM.</translation></message>
<message><source>Give 'required_life' if the part needs fewer.</source><translation>Indicare 'required_life' se al pezzo ne bastano meno.</translation></message>
<message><source>The fatigue limit is extrapolated from tests of up to {cycles:,.0f} cycles.</source><translation>Il limite di fatica è estrapolato da prove fino a {cycles:,.0f} cicli.</translation></message>
<message><source>Give a measured 'fatigue_limit', or a 'required_life' within the tests.</source><translation>Indicare 'fatigue_limit' misurato, o 'required_life' entro il campo delle prove.</translation></message>
<message><source>L is that of the fatigue limit at every life, which is on the safe side at a notch.</source><translation>L è quella del limite di fatica per ogni durata, a favore di sicurezza in un intaglio.</translation></message>
<message><source>'fracture_toughness' lets it grow.</source><translation>'fracture_toughness' la fa crescere.</translation></message>
<message><source>The life uses the plain specimen's slope. A notch makes it steeper.</source><translation>La durata usa la pendenza del provino liscio. Un intaglio la rende più ripida.</translation></message>
<message><source>Give 'notched_slope' and 'slope_exponent'.</source><translation>Indicare 'notched_slope' e 'slope_exponent'.</translation></message>
<message><source>For so short a life the safety factor stands for an elastic peak above the tensile strength, where an S-N curve proves nothing.</source><translation>Per una durata così breve il coefficiente di sicurezza corrisponde a un picco elastico oltre la resistenza a trazione, dove una curva di Wöhler non dimostra nulla.</translation></message>
<message><source>Try 'strain-life', or lower the peak with a larger radius.</source><translation>Provare 'strain-life', oppure ridurre il picco con un raggio maggiore.</translation></message>
<message><source>This material has little ductility, and may crack where the elastic peak reaches its tensile strength. That happens at a lower load than the safety factor stands for.</source><translation>Questo materiale è poco duttile e può criccarsi dove il picco elastico raggiunge la resistenza a trazione. Ciò avviene a un carico inferiore a quello del coefficiente di sicurezza.</translation></message>
<message><source>The {strength} limits the safety factor here, not fatigue: the whole section would {fate} first.</source><translation>Qui è la {strength} a limitare il coefficiente di sicurezza, non la fatica: l’intera sezione arriverebbe prima a {fate}.</translation></message>
<message><source>Enlarge the section, or choose a stronger material; no surface treatment helps.</source><translation>Ingrandire la sezione o scegliere un materiale più resistente; nessun trattamento superficiale aiuta.</translation></message>
<message><source>No yield strength is given, and the whole section may yield before the fatigue limit is reached.</source><translation>La tensione di snervamento non è indicata e l’intera sezione potrebbe snervarsi prima di raggiungere il limite di fatica.</translation></message>
<message><source>Give 'yield_strength'.</source><translation>Indicare 'yield_strength'.</translation></message>
<message><source>No yield strength is given, so the static check is one against breaking. The part yields at a lower load.</source><translation>Manca il carico di snervamento, quindi la verifica statica è a rottura. Il pezzo si snerva a un carico più basso.</translation></message>
<message><source>Above {temperature:g} °C this metal creeps under a lasting load, and the static check holds for a short one only.</source><translation>Sopra {temperature:g} °C questo metallo scorre sotto un carico prolungato, e la verifica statica vale solo per uno breve.</translation></message>
<message><source>Prove the creep strength apart, and make the static check a comparison.</source><translation>Verifichi a parte lo scorrimento viscoso, e renda la verifica statica un confronto.</translation></message>
<message><source>The elements at this sharp edge are nearly as large as the wall below it, whose strength is thus uncertain.</source><translation>Gli elementi su questo spigolo vivo sono grandi quasi quanto la parete sottostante, la cui resistenza è quindi incerta.</translation></message>
<message><source>Mesh the part there with elements of half the wall's thickness, and solve again.</source><translation>Discretizzare lì il pezzo con elementi di metà dello spessore della parete e risolvere di nuovo.</translation></message>
<message><source>An austenitic steel loses up to half of its yield strength when it is warm, and FKM has no factor for that.</source><translation>Un acciaio austenitico perde a caldo fino a metà dello snervamento, e la FKM non ha un fattore per questo.</translation></message>
<message><source>Lower the load, or prove the part with the yield strength at its temperature.</source><translation>Riduca il carico, oppure verifichi il pezzo con lo snervamento alla sua temperatura.</translation></message>
<message><source>The design curve of the SED holds at a sharp toe or root of a solid, and this place is none.</source><translation>La curva di progetto della SED vale a un piede o una radice vivi di un solido, e questo punto non lo è.</translation></message>
<message><source>Model the weld with sharp toes. On shells, use 'weld-hot-spot'.</source><translation>Modelli la saldatura con piedi vivi. Sui gusci usi 'weld-hot-spot'.</translation></message>
<message><source>No plate runs on from this toe for 1.4 times its thickness, so it has no hot-spot stress.</source><translation>Da questo piede nessuna lamiera prosegue per 1,4 volte il suo spessore, quindi non c'è una tensione di hot spot.</translation></message>
<message><source>Use 'weld-sed' there.</source><translation>Lì usi 'weld-sed'.</translation></message>
<message><source>The plate is {thickness:.2g} mm thick, and the FAT classes were found on plates from 5 mm on.</source><translation>La lamiera è spessa {thickness:.2g} mm, e le classi FAT sono state ricavate su lamiere da 5 mm in su.</translation></message>
<message><source>Check that the weld's misalignment is small, or is in the model.</source><translation>Verifichi che il disallineamento del giunto sia piccolo, o presente nel modello.</translation></message>
<message><source>The wall is less than 5 mm thick, and there this method overrates a weld.</source><translation>La parete è spessa meno di 5 mm, e lì questo metodo sopravvaluta una saldatura.</translation></message>
<message><source>Use 'weld-hot-spot'.</source><translation>Usare 'weld-hot-spot'.</translation></message>
<message><source>The gain of a peened toe is known for proportional loads only, so the toe is judged as welded.</source><translation>Il guadagno di un piede martellato è noto solo per carichi proporzionali, perciò è valutato allo stato come saldato.</translation></message>
<message><source>The result is on the safe side.</source><translation>Il risultato è a favore di sicurezza.</translation></message>
<message><source>The treatment of the surface earns nothing at a weld, whose design curve holds a high residual stress.</source><translation>Il trattamento superficiale non conta su una saldatura, la cui curva di progetto comprende elevate tensioni residue.</translation></message>
<message><source>For a toe that is peened by hammer or needle, set 'peened_toe' in a check of the weld.</source><translation>Per un piede martellato a martello o ad aghi, impostare 'peened_toe' in una verifica della saldatura.</translation></message>
<message><source>The effective notch stress needs a toe or root that is rounded to 1 mm, and this one is not.</source><translation>La tensione di intaglio efficace richiede un piede o una radice raccordati a 1 mm, e qui non lo sono.</translation></message>
<message><source>Model that radius, and give the check its face.</source><translation>Modelli quel raggio, e dia alla verifica la sua faccia.</translation></message>
<message><source>This edge is sharp, so the stress that it would have if rounded to 1 mm is estimated from its energy.</source><translation>Questo spigolo è vivo, quindi la tensione che avrebbe con un raggio di 1 mm è stimata dalla sua energia.</translation></message>
<message><source>Converge the hot spots, which rounds it in a submodel.</source><translation>Portare a convergenza i punti critici, che così viene raccordato in un sottomodello.</translation></message>
<message><source>The strength of welded aluminium keeps falling slowly beyond the knee, where this curve is level.</source><translation>La resistenza dell'alluminio saldato continua a calare lentamente oltre il ginocchio, dove questa curva è orizzontale.</translation></message>
<message><source>Raise 'knee_cycles' to the required life, which is on the safe side.</source><translation>Porti 'knee_cycles' alla durata richiesta, il che è a favore di sicurezza.</translation></message>
<message><source>given, or estimated as the material's table says</source><translation>data, o stimata come dice la tabella del materiale</translation></message>
<message><source>Depth read</source><translation>Profondità letta</translation></message>
<message><source>L/2, 2L, 1.32L or 1.54L for point, line, area or volume</source><translation>L/2, 2L, 1,32L o 1,54L per punto, linea, area o volume</translation></message>
<message><source>Fully reversed limit</source><translation>Limite alterno simmetrico</translation></message>
<message><source>Pulsating limit</source><translation>Limite pulsante</translation></message>
<message><source>Support of the zone</source><translation>Supporto della zona</translation></message>
<message><source>stress at the surface over that in the zone</source><translation>tensione in superficie su quella nella zona</translation></message>
<message><source>FKM's support</source><translation>Supporto FKM</translation></message>
<message><source>FKM's limit at the surface over the plain one, times n_t</source><translation>il limite FKM in superficie diviso per quello del provino liscio, per n_t</translation></message>
<message><source>Support used</source><translation>Supporto usato</translation></message>
<message><source>the larger of the two; a thin wall's bending gets FKM's</source><translation>il maggiore dei due; la flessione di una parete sottile riceve quello FKM</translation></message>
<message><source>Criterion</source><translation>Criterio</translation></message>
<message><source>Uniaxial follows the largest principal amplitude; ductile raises it to von Mises under shear; Sines counts both residual components.</source><translation>Monoassiale segue la massima ampiezza principale; duttile la porta a von Mises sotto taglio; Sines conta entrambe le componenti residue.</translation></message>
<message><source>A life-dependent L holds for a constant amplitude only. Leave 'fracture_toughness' out.</source><translation>Una L dipendente dalla durata vale solo ad ampiezza costante. Omettere 'fracture_toughness'.</translation></message>
<message><source>The principal directions turn, and then Dang Van's criterion overrates the strength.</source><translation>Le direzioni principali ruotano, e allora il criterio di Dang Van sovrastima la resistenza.</translation></message>
<message><source>Use the method 'recommended'.</source><translation>Usare il metodo 'recommended'.</translation></message>
<message><source>Weight of the hydrostatic stress</source><translation>Peso della tensione idrostatica</translation></message>
<message><source>Shear in the grains</source><translation>Taglio nei grani</translation></message>
<message><source>Hydrostatic stress of the load</source><translation>Tensione idrostatica del carico</translation></message>
<message><source>Hydrostatic residual stress</source><translation>Tensione residua idrostatica</translation></message>
<message><source>with any preload</source><translation>con l’eventuale precarico</translation></message>
<message><source>It needs a torsion limit above half the axial limit.</source><translation>Richiede un limite a torsione superiore alla metà del limite assiale.</translation></message>
<message><source>It counts no cycles, so it gives a life for a constant amplitude only.</source><translation>Non conta i cicli, quindi dà una durata solo ad ampiezza costante.</translation></message>
<message><source>It has no model of relaxation. Give a profile that was measured after cycling.</source><translation>Non ha un modello di rilassamento. Indicare un profilo misurato dopo i cicli.</translation></message>
<message><source>Dang Van</source><translation>Dang Van</translation></message>
<message><source>Axial limit</source><translation>Limite assiale</translation></message>
<message><source>Bending limit</source><translation>Limite a flessione</translation></message>
<message><source>Gradient exponent</source><translation>Esponente del gradiente</translation></message>
<message><source>Relative gradient used</source><translation>Gradiente relativo usato</translation></message>
<message><source>−(dσ/dx)/σ</source><translation>−(dσ/dx)/σ</translation></message>
<message><source>Support factor</source><translation>Fattore di supporto</translation></message>
<message><source>Local limit at R = −1</source><translation>Limite locale a R = −1</translation></message>
<message><source>Shear allowance</source><translation>Maggiorazione per il taglio</translation></message>
<message><source>von Mises over the largest principal stress, at least 1</source><translation>von Mises sulla massima tensione principale, almeno 1</translation></message>
<message><source>Exponent K_D</source><translation>Esponente K_D</translation></message>
<message><source>0.3 is the value for steel.</source><translation>0,3 è il valore per l’acciaio.</translation></message>
<message><source>Gradient of</source><translation>Gradiente di</translation></message>
<message><source>Olmi's option is 'total': load plus residual stress, at the limit load.</source><translation>L’opzione di Olmi è 'total': carico più tensione residua, al carico limite.</translation></message>
<message><source>Slope k_min</source><translation>Pendenza k_min</translation></message>
<message><source>Of a sharply notched specimen's S-N curve.</source><translation>Della curva di Wöhler di un provino con intaglio acuto.</translation></message>
<message><source>Knee N_D,min</source><translation>Ginocchio N_D,min</translation></message>
<message><source>Of that curve.</source><translation>Di quella curva.</translation></message>
<message><source>Exponent k_k</source><translation>Esponente k_k</translation></message>
<message><source>How fast the slope follows the support.</source><translation>Quanto rapidamente la pendenza segue il supporto.</translation></message>
<message><source>Exponent k_n</source><translation>Esponente k_n</translation></message>
<message><source>How fast the knee follows the support.</source><translation>Quanto rapidamente il ginocchio segue il supporto.</translation></message>
<message><source>The bending limit lies below the estimated axial limit. Give 'fatigue_limit'.</source><translation>Il limite a flessione è inferiore al limite assiale stimato. Indicare 'fatigue_limit'.</translation></message>
<message><source>Eichlseder's local curve</source><translation>curva locale di Eichlseder</translation></message>
<message><source>Eichlseder</source><translation>Eichlseder</translation></message>
<message><source>Life of the safety factor</source><translation>Durata del coefficiente di sicurezza</translation></message>
<message><source>the required life, else that of the limit used</source><translation>la durata richiesta, altrimenti quella del limite usato</translation></message>
<message><source>Weight of the normal stress</source><translation>Peso della tensione normale</translation></message>
<message><source>Shear amplitude on the plane</source><translation>Ampiezza tangenziale sul piano</translation></message>
<message><source>the largest over the directions in it</source><translation>la massima tra le direzioni del piano</translation></message>
<message><source>Highest normal stress of the load</source><translation>Massima tensione normale del carico</translation></message>
<message><source>Plane's azimuth</source><translation>Azimut del piano</translation></message>
<message><source>of its normal, from the first case's principal stress</source><translation>della sua normale, dalla tensione principale del primo caso</translation></message>
<message><source>Joining factor</source><translation>Fattore di raccordo</translation></message>
<message><source>the line method on the load's main swings, raised after Papadopoulos, over Findley's criterion</source><translation>il metodo della linea sulle oscillazioni principali del carico, aumentate secondo Papadopoulos, diviso per il criterio di Findley</translation></message>
<message><source>Plane's tilt</source><translation>Inclinazione del piano</translation></message>
<message><source>of its normal, out of the surface</source><translation>della sua normale, fuori dalla superficie</translation></message>
<message><source>Joined to TCD</source><translation>Raccordato a TCD</translation></message>
<message><source>Scales it to meet `tcd-line` with FKM's factors where the load is proportional.</source><translation>Lo scala perché coincida con `tcd-line` con i fattori FKM dove il carico è proporzionale.</translation></message>
<message><source>It needs a torsion limit from half the axial limit to just below it, not {0:.2f} times it.</source><translation>Richiede un limite a torsione tra metà di quello assiale e poco meno di esso, non {0:.2f} volte.</translation></message>
<message><source>It needs the load in time, and a block spectrum has none. Use a proportional method.</source><translation>Richiede il carico nel tempo, che uno spettro a blocchi non ha. Usare un metodo proporzionale.</translation></message>
<message><source>normal to the plane, with any preload</source><translation>normale al piano, con l’eventuale precarico</translation></message>
<message><source>Findley</source><translation>Findley</translation></message>
<message><source>FKM 5.5, after pyLife</source><translation>FKM 5.5, secondo pyLife</translation></message>
<message><source>Limit at the surface</source><translation>Limite in superficie</translation></message>
<message><source>Residual stress at the surface</source><translation>Tensione residua in superficie</translation></message>
<message><source>measured, else by process</source><translation>misurata, altrimenti secondo il processo</translation></message>
<message><source>Limit at the transition</source><translation>Limite alla transizione</translation></message>
<message><source>σ_W(core HV)</source><translation>σ_W(HV a cuore)</translation></message>
<message><source>Residual stress at the transition</source><translation>Tensione residua alla transizione</translation></message>
<message><source>Safety factor at the surface</source><translation>Coefficiente di sicurezza in superficie</translation></message>
<message><source>Safety factor at the transition</source><translation>Coefficiente di sicurezza alla transizione</translation></message>
<message><source>It checks a treated layer. Give the surface a 'zero_depth' or a profile, and the check its 'region'.</source><translation>Verifica uno strato trattato. Dare alla superficie 'zero_depth' o un profilo, e alla verifica la sua 'region'.</translation></message>
<message><source>It holds for steel only, and a hardened layer needs its 'surface_hardness'.</source><translation>Vale solo per l’acciaio e uno strato indurito richiede 'surface_hardness'.</translation></message>
<message><source>FKM layer</source><translation>FKM strato</translation></message>
<message><source>second normal</source><translation>seconda normale</translation></message>
<message><source>normal to the surface</source><translation>normale alla superficie</translation></message>
<message><source>shear on the surface</source><translation>taglio sulla superficie</translation></message>
<message><source>Material limit</source><translation>Limite del materiale</translation></message>
<message><source>f_W,σ·R_m unless given; τ_W = f_W,τ·σ_W</source><translation>f_W,σ·R_m se non indicato; τ_W = f_W,τ·σ_W</translation></message>
<message><source>Roughness factor</source><translation>Fattore di rugosità</translation></message>
<message><source>1 − a_R·lg Rz·lg(2R_m/R_m,N,min)</source><translation>1 − a_R·lg Rz·lg(2R_m/R_m,N,min)</translation></message>
<message><source>Assumed notch factor</source><translation>Fattore di intaglio assunto</translation></message>
<message><source>by group</source><translation>per gruppo</translation></message>
<message><source>Notch factor</source><translation>Fattore di intaglio</translation></message>
<message><source>10^(0.066 − 0.36·lg(r/b))/n, r = 2/G</source><translation>10^(0,066 − 0,36·lg(r/b))/n, r = 2/G</translation></message>
<message><source>Notched width</source><translation>Larghezza intagliata</translation></message>
<message><source>Highly stressed surface</source><translation>Superficie molto sollecitata</translation></message>
<message><source>Statistical support</source><translation>Supporto statistico</translation></message>
<message><source>(500 mm²/A_σ,st)^(1/k_st)</source><translation>(500 mm²/A_σ,st)^(1/k_st)</translation></message>
<message><source>Deformation support</source><translation>Supporto da deformazione</translation></message>
<message><source>Fracture-mechanical support</source><translation>Supporto da meccanica della frattura</translation></message>
<message><source>Treatment factor</source><translation>Fattore di trattamento</translation></message>
<message><source>Coating factor</source><translation>Fattore di rivestimento</translation></message>
<message><source>Grey iron factor</source><translation>Fattore per la ghisa grigia</translation></message>
<message><source>1.075, 1.05 or 1.025 by grade</source><translation>1,075, 1,05 o 1,025 secondo la qualità</translation></message>
<message><source>Design factor</source><translation>Fattore di progetto</translation></message>
<message><source>Temperature factor</source><translation>Fattore di temperatura</translation></message>
<message><source>1 − a_T,D·(T − T₀)/1000; for cast iron 1 − a_T,D·(T/1000)²</source><translation>1 − a_T,D·(T − T₀)/1000; per la ghisa 1 − a_T,D·(T/1000)²</translation></message>
<message><source>Thin root factor</source><translation>Fattore per intagli sottili</translation></message>
<message><source>the equivalent stress over that of a root in plane strain</source><translation>la tensione equivalente divisa per quella di un fondo intaglio in deformazione piana</translation></message>
<message><source>Limit of the part at R = −1</source><translation>Limite del pezzo a R = −1</translation></message>
<message><source>Mean stress sensitivity</source><translation>Sensibilità alla tensione media</translation></message>
<message><source>Mean stress factor</source><translation>Fattore di tensione media</translation></message>
<message><source>Governing component</source><translation>Componente determinante</translation></message>
<message><source>the factors shown are this one's</source><translation>i fattori mostrati sono i suoi</translation></message>
<message><source>Interaction</source><translation>Interazione</translation></message>
<message><source>Peening enters as</source><translation>La pallinatura entra come</translation></message>
<message><source>Utilisation, {0}</source><translation>Utilizzo, {0}</translation></message>
<message><source>σ_a/σ_AK at the fatigue limit</source><translation>σ_a/σ_AK al limite di fatica</translation></message>
<message><source>normal stress</source><translation>tensione normale</translation></message>
<message><source>second normal stress</source><translation>seconda tensione normale</translation></message>
<message><source>stress normal to the surface</source><translation>tensione normale alla superficie</translation></message>
<message><source>Overload case</source><translation>Caso di sovraccarico</translation></message>
<message><source>What stays constant as the load grows: FKM's F2, F1, F3 and F4.</source><translation>Che cosa resta costante al crescere del carico: F2, F1, F3 e F4 di FKM.</translation></message>
<message><source>Auto takes K_V where it is given, else the residual stress. Both counts peening twice.</source><translation>Automatico usa K_V se indicato, altrimenti la tensione residua. Entrambi conta due volte la pallinatura.</translation></message>
<message><source>Interaction q</source><translation>Interazione q</translation></message>
<message><source>Replaces the group's unconfirmed value.</source><translation>Sostituisce il valore non confermato del gruppo.</translation></message>
<message><source>FKM's own M, or that of the material's two limits.</source><translation>La M di FKM, o quella dei due limiti del materiale.</translation></message>
<message><source>From the gradient alone, or also from the highly stressed surface as in the 6th edition.</source><translation>Dal solo gradiente, oppure anche dalla superficie molto sollecitata come nella 6ª edizione.</translation></message>
<message><source>For the 6th edition; else measured on the model.</source><translation>Per la 6ª edizione; altrimenti misurata sul modello.</translation></message>
<message><source>K_f, which eases the roughness at a notch: the group's constant, or from the gradient and the wall.</source><translation>K_f, che attenua la rugosità in un intaglio: la costante del gruppo, oppure da gradiente e parete.</translation></message>
<message><source>FKM's b for that K_f; else half the section below the point.</source><translation>Il b della FKM per quel K_f; altrimenti metà della sezione sotto il punto.</translation></message>
<message><source>Thin roots as thick</source><translation>Intagli sottili come spessi</translation></message>
<message><source>Gives a notch in a thin plate the strength of one in a thick part. Not FKM's.</source><translation>Dà a un intaglio in una lamiera sottile la resistenza di uno in un pezzo spesso. Non è una regola FKM.</translation></message>
<message><source>peening = "treatment-factor" needs the surface's 'treatment_factor'.</source><translation>peening = "treatment-factor" richiede 'treatment_factor' della superficie.</translation></message>
<message><source>σ_AK/σ_WK at {0}</source><translation>σ_AK/σ_WK, caso: {0}</translation></message>
<message><source>FKM local</source><translation>FKM locale</translation></message>
<message><source>Static strength</source><translation>Resistenza statica</translation></message>
<message><source>the yield strength, else R_m; times K_T</source><translation>lo snervamento, altrimenti R_m; per K_T</translation></message>
<message><source>Highest stress</source><translation>Tensione massima</translation></message>
<message><source>von Mises; for grey iron the largest principal</source><translation>von Mises; per la ghisa grigia la principale massima</translation></message>
<message><source>Tolerable strain</source><translation>Deformazione tollerabile</translation></message>
<message><source>by group and elongation</source><translation>per gruppo e allungamento</translation></message>
<message><source>Support that the strain allows</source><translation>Supporto consentito dalla deformazione</translation></message>
<message><source>Plastic notch factor</source><translation>Fattore di forma plastico</translation></message>
<message><source>load when fully plastic over that at first yield</source><translation>carico di piena plasticizzazione diviso per quello di primo snervamento</translation></message>
<message><source>Share of the strength left by welding</source><translation>Quota di resistenza che resta dopo la saldatura</translation></message>
<message><source>Plastic support</source><translation>Supporto plastico</translation></message>
<message><source>K_p from your own limit analysis; 1 allows no yielding.</source><translation>K_p da una Sua analisi limite; 1 non consente snervamento.</translation></message>
<message><source>Weld factor</source><translation>Fattore di saldatura</translation></message>
<message><source>The share of the strength that is left at a weld.</source><translation>La quota di resistenza che resta in una saldatura.</translation></message>
<message><source>FKM static</source><translation>FKM statica</translation></message>
<message><source>The 6th edition's support needs a solid model, or else 'stressed_area'.</source><translation>Il supporto della 6ª edizione richiede un modello solido, oppure 'stressed_area'.</translation></message>
<message><source>FKM's factors</source><translation>Fattori FKM</translation></message>
<message><source>Counts roughness, K_V, coating and temperature as FKM does, and 10⁸ cycles where there is no endurance limit.</source><translation>Considera rugosità, K_V, rivestimento e temperatura come FKM, e 10⁸ cicli dove non c’è limite di fatica.</translation></message>
<message><source>At least FKM's support</source><translation>Almeno il supporto FKM</translation></message>
<message><source>Gives a blunt notch or a thin wall the support that FKM does.</source><translation>Dà a un intaglio blando o a una parete sottile il supporto di FKM.</translation></message>
<message><source>Strain-life equation</source><translation>Equazione deformazione-durata</translation></message>
<message><source>Real stress amplitude</source><translation>Ampiezza di tensione reale</translation></message>
<message><source>σ·ε = σ_elastic²/E on the cyclic curve</source><translation>σ·ε = σ_elastica²/E sulla curva ciclica</translation></message>
<message><source>Real mean stress</source><translation>Tensione media reale</translation></message>
<message><source>with residual stress, after the first loading</source><translation>con la tensione residua, dopo il primo carico</translation></message>
<message><source>Strain amplitude</source><translation>Ampiezza di deformazione</translation></message>
<message><source>Equation</source><translation>Equazione</translation></message>
<message><source>How the mean stress enters.</source><translation>Come entra la tensione media.</translation></message>
<message><source>It follows one steady loop, so it needs a constant amplitude, not a history or a spectrum.</source><translation>Segue un solo ciclo stabilizzato, quindi richiede ampiezza costante, non una storia o uno spettro.</translation></message>
<message><source>Strain-life</source><translation>Deformazione-durata</translation></message>
<message><source>Defect</source><translation>Difetto</translation></message>
<message><source>Threshold at R = −1</source><translation>Soglia a R = −1</translation></message>
<message><source>3.3e-3·(HV + 120)·√area^⅓</source><translation>3,3e-3·(HV + 120)·√area^⅓</translation></message>
<message><source>Limit with the defect</source><translation>Limite con il difetto</translation></message>
<message><source>ΔK_th/(2·0.65·√(π√area)), at most the plain limit</source><translation>ΔK_th/(2·0,65·√(π√area)), al più il limite del provino liscio</translation></message>
<message><source>Largest defect tolerated</source><translation>Massimo difetto tollerato</translation></message>
<message><source>at the applied load; the model ends at 1000 µm</source><translation>al carico applicato; il modello termina a 1000 µm</translation></message>
<message><source>Defect √area</source><translation>Difetto √area</translation></message>
<message><source>Of the defect projected across the stress.</source><translation>Del difetto proiettato normalmente alla tensione.</translation></message>
<message><source>It gives a fatigue limit and no life. Leave 'required_life' out.</source><translation>Dà un limite di fatica e non una durata. Omettere 'required_life'.</translation></message>
<message><source>Murakami</source><translation>Murakami</translation></message>
<message><source>Mean stress model</source><translation>Modello di tensione media</translation></message>
<message><source>How mean and residual stress lower the limit.</source><translation>Come tensione media e residua riducono il limite.</translation></message>
<message><source>Read at</source><translation>Letto in</translation></message>
<message><source>The surface, the point at L/2, or the line over 2L.</source><translation>La superficie, il punto a L/2 o la linea su 2L.</translation></message>
<message><source>S-N curve</source><translation>Curva di Wöhler</translation></message>
<message><source>For a finite life; FKM's is unconfirmed.</source><translation>Per una durata finita; quella FKM non è confermata.</translation></message>
<message><source>Stress amplitude</source><translation>Ampiezza di tensione</translation></message>
<message><source>of the governing component, where the method reads</source><translation>della componente determinante, dove legge il metodo</translation></message>
<message><source>Mean stress of the load</source><translation>Tensione media del carico</translation></message>
<message><source>Residual stress</source><translation>Tensione residua</translation></message>
<message><source>over the same zone; does not grow with the load</source><translation>sulla stessa zona; non cresce con il carico</translation></message>
<message><source>Amplitude borne</source><translation>Ampiezza sopportata</translation></message>
<message><source>where the load line meets the Haigh diagram</source><translation>dove la retta di carico incontra il diagramma di Haigh</translation></message>
<message><source>Survival factor</source><translation>Fattore di sopravvivenza</translation></message>
<message><source>Finite-life factor</source><translation>Fattore di durata finita</translation></message>
<message><source>Knee of the S-N curve</source><translation>Ginocchio della curva di Wöhler</translation></message>
<message><source>Slope of the S-N curve</source><translation>Pendenza della curva di Wöhler</translation></message>
<message><source>Damage of one pass</source><translation>Danno di un passaggio</translation></message>
<message><source>A history or spectrum grows as a whole. For a required life, leave 'overload' out.</source><translation>Una storia o uno spettro cresce nel suo insieme. Per una durata richiesta, omettere 'overload'.</translation></message>
<message><source>Miner, {0}, allowed sum {1:g}</source><translation>Miner, {0}, somma ammessa {1:g}</translation></message>
<message><source>{0:,.0f} and more</source><translation>{0:,.0f} e oltre</translation></message>
<message><source>It holds for proportional loads only, and these load cases turn the principal directions. Use the method 'findley'.</source><translation>Vale solo per carichi proporzionali e questi casi di carico fanno ruotare le direzioni principali. Usare il metodo 'findley'.</translation></message>
<message><source>Safety factor of the section</source><translation>Coefficiente di sicurezza della sezione</translation></message>
<message><source>(σ_membrane/R)² + σ_bending/(K_p·R) = 1, with R the yield strength or else R_m</source><translation>(σ_membrana/R)² + σ_flessione/(K_p·R) = 1, con R lo snervamento o altrimenti R_m</translation></message>
<message><source>Safety factor against breaking</source><translation>Coefficiente di sicurezza a rottura</translation></message>
<message><source>σ₁ of membrane plus bending = R_m</source><translation>σ₁ di membrana più flessione = R_m</translation></message>
<message><source>yield</source><translation>snervarsi</translation></message>
<message><source>break</source><translation>rompersi</translation></message>
<message><source>Notch radius</source><translation>Raggio di raccordo</translation></message>
<message><source>measured on the mesh; the crescent's centre lies ρ(π − 2α)/(2π − 2α) behind the root</source><translation>misurato sulla mesh; il centro della mezzaluna è ρ(π − 2α)/(2π − 2α) dietro l’apice</translation></message>
<message><source>Opening angle</source><translation>Angolo di apertura</translation></message>
<message><source>measured on the mesh unless given</source><translation>misurato sulla mesh se non indicato</translation></message>
<message><source>Mean SED of the solved load</source><translation>SED media del carico calcolato</translation></message>
<message><source>Load ratio weight</source><translation>Peso del rapporto di carico</translation></message>
<message><source>(1 − R·|R|)/(1 − R)²; 1 as welded</source><translation>(1 − R·|R|)/(1 − R)²; 1 come saldato</translation></message>
<message><source>Weighted SED range</source><translation>Range di SED pesato</translation></message>
<message><source>c_w·W of the load range</source><translation>c_w·W del range di carico</translation></message>
<message><source>Critical SED</source><translation>SED critica</translation></message>
<message><source>c_w·Δσ_A²/2E of the plain specimen</source><translation>c_w·Δσ_A²/2E del provino liscio</translation></message>
<message><source>Opening angle 2α</source><translation>Angolo di apertura 2α</translation></message>
<message><source>Of a blunt notch; else measured on the mesh.</source><translation>Di un intaglio raccordato; altrimenti misurato sulla mesh.</translation></message>
<message><source>Its weight c_w needs one stress ratio, which a preload or a cycle between two steps does not have.</source><translation>Il suo peso c_w richiede un unico rapporto di ciclo, che un precarico o un ciclo tra due passi non ha.</translation></message>
<message><source>in the as-welded strength</source><translation>nella resistenza come saldato</translation></message>
<message><source>not counted</source><translation>non considerata</translation></message>
<message><source>Critical depth</source><translation>Profondità critica</translation></message>
<message><source>the depth with the lowest safety factor</source><translation>la profondità con il coefficiente di sicurezza minimo</translation></message>
<message><source>Hardening at that depth</source><translation>Indurimento a quella profondità</translation></message>
<message><source>hardness or FWHM over the core's</source><translation>durezza o FWHM su quella a cuore</translation></message>
<message><source>Depth of the compressed layer</source><translation>Profondità dello strato compresso</translation></message>
<message><source>From depth</source><translation>Dalla profondità</translation></message>
<message><source>Shallower points are left to another method.</source><translation>I punti meno profondi sono lasciati a un altro metodo.</translation></message>
<message><source>That of the surface at every depth, in place of Eichlseder's.</source><translation>Quello della superficie a ogni profondità, al posto di quello di Eichlseder.</translation></message>
<message><source>There is no stress at a depth of {0:g} mm. Lower 'start_depth'.</source><translation>Non c’è tensione alla profondità di {0:g} mm. Ridurre 'start_depth'.</translation></message>
<message><source>Below the surface</source><translation>Sotto la superficie</translation></message>
<message><source>Roughness ratio</source><translation>Rapporto di rugosità</translation></message>
<message><source>K_R of the part over K_R of the material's specimens; as in FKM's K_WK where the limit is estimated</source><translation>K_R del pezzo su K_R dei provini; come nel K_WK di FKM dove il limite è stimato</translation></message>
<message><source>Roughness ratio applied</source><translation>Rapporto di rugosità applicato</translation></message>
<message><source>FWHM ratio</source><translation>Rapporto FWHM</translation></message>
<message><source>FWHM treated over untreated</source><translation>FWHM trattato su non trattato</translation></message>
<message><source>FWHM ratio applied</source><translation>Rapporto FWHM applicato</translation></message>
<message><source>polished</source><translation>lucidata</translation></message>
<message><source>equal to the specimens'</source><translation>uguale a quella dei provini</translation></message>
<message><source>Safety factor after relaxation</source><translation>Coefficiente di sicurezza dopo il rilassamento</translation></message>
<message><source>residual stress cut back to what yield allows</source><translation>tensione residua ridotta a quanto consente lo snervamento</translation></message>
<message><source>The line reaches through a thin wall or its neutral axis and was cut there</source><translation>La linea attraversa una parete sottile o il suo asse neutro ed è stata troncata lì</translation></message>
<message><source>Much of the control volume lies outside the part</source><translation>Gran parte del volume di controllo è fuori dal pezzo</translation></message>
<message><source>the core tension</source><translation>quella di trazione a cuore</translation></message>
<message><source>applied load</source><translation>carico applicato</translation></message>
<message><source>load just borne</source><translation>carico appena sopportato</translation></message>
<message><source>Weld detail</source><translation>Dettaglio saldato</translation></message>
<message><source>The kind of joint whose toe the edges are, or its root. An attachment's weld carries no load of the plate.</source><translation>Il tipo di giunto di cui gli spigoli sono il piede, oppure la sua radice. La saldatura di un attacco non porta il carico della lamiera.</translation></message>
<message><source>Peened toe</source><translation>Piede martellato</translation></message>
<message><source>By hammer or needle; shot peening does not count.</source><translation>A martello o ad aghi; la pallinatura non conta.</translation></message>
<message><source>Knee</source><translation>Ginocchio</translation></message>
<message><source>IIW's; FKM and Eurocode 3 have 5e6.</source><translation>Secondo l'IIW; FKM ed Eurocodice 3 hanno 5e6.</translation></message>
<message><source>FAT class along the seam</source><translation>Classe FAT lungo il cordone</translation></message>
<message><source>Else 90 for steel and 36 for aluminium.</source><translation>Altrimenti 90 per l'acciaio e 36 per l'alluminio.</translation></message>
<message><source>FAT class</source><translation>Classe FAT</translation></message>
<message><source>Replaces the detail's.</source><translation>Sostituisce quella del dettaglio.</translation></message>
<message><source>The design curves of welds are for steel and aluminium only.</source><translation>Le curve di progetto delle saldature valgono solo per acciaio e alluminio.</translation></message>
<message><source>Stress range that counts</source><translation>Escursione di tensione determinante</translation></message>
<message><source>across the seam with the weighted shear, or the weighted stress along it</source><translation>trasversale al cordone con il taglio pesato, o la tensione longitudinale pesata</translation></message>
<message><source>Governing stress</source><translation>Tensione determinante</translation></message>
<message><source>Comparison value</source><translation>Valore di confronto</translation></message>
<message><source>1 in phase, 0.5 for a round path</source><translation>1 in fase, 0,5 per un percorso circolare</translation></message>
<message><source>σ_a, as the weld holds a high residual stress</source><translation>σ_a, poiché la saldatura ha alte tensioni residue</translation></message>
<message><source>the weld's design curve</source><translation>la curva di progetto della saldatura</translation></message>
<message><source>along the seam</source><translation>lungo il cordone</translation></message>
<message><source>across the seam</source><translation>trasversale al cordone</translation></message>
<message><source>the range at 2e6 cycles and 97.7 % survival</source><translation>l'escursione a 2e6 cicli e 97,7 % di sopravvivenza</translation></message>
<message><source>Hot-spot stress of the solved load</source><translation>Tensione di hot spot del carico risolto</translation></message>
<message><source>Effective notch stress of the solved load</source><translation>Tensione di intaglio efficace del carico risolto</translation></message>
<message><source>Plate thickness</source><translation>Spessore della lamiera</translation></message>
<message><source>Thickness factor</source><translation>Fattore di spessore</translation></message>
<message><source>Gain from the peened toe</source><translation>Guadagno del piede martellato</translation></message>
<message><source>Design SED at 2e6 cycles</source><translation>SED di progetto a 2e6 cicli</translation></message>
<message><source>at 97.7 % survival</source><translation>al 97,7 % di sopravvivenza</translation></message>
<message><source>It reads the plate beside the weld, and so needs a result and not a stress path.</source><translation>Legge la lamiera accanto alla saldatura, quindi richiede un risultato e non un percorso di tensione.</translation></message>
<message><source>A peened toe needs the material's 'yield_strength'.</source><translation>Un piede martellato richiede 'yield_strength' del materiale.</translation></message>
<message><source>extrapolated from the plate</source><translation>estrapolate dalla lamiera</translation></message>
<message><source>Weld, SED</source><translation>Saldatura, SED</translation></message>
<message><source>Weld, hot spot</source><translation>Saldatura, hot spot</translation></message>
<message><source>Weld, effective notch</source><translation>Saldatura, intaglio efficace</translation></message>
<message><source>arc height</source><translation>freccia</translation></message>
<message><source>Each exposure time and its {0} must be positive.</source><translation>Ogni tempo di esposizione e il suo valore ({0}) devono essere positivi.</translation></message>
<message><source>This needs the {0} at {1} or more different exposure times.</source><translation>Serve il valore ({0}) ad almeno {1} tempi di esposizione diversi.</translation></message>
<message><source>Give the covered area in per cent, up to 100, with at least one reading below 100.</source><translation>Indicare l’area coperta in percento, fino a 100, con almeno una lettura sotto 100.</translation></message>
<message><source>'{0}' is no Almen intensity. Write it as 10-12A, 8N or 0.25-0.30 mm A.</source><translation>'{0}' non è un’intensità Almen. Scriverla come 10-12A, 8N o 0.25-0.30 mm A.</translation></message>
<message><source>'{0}' may be in inches or in mm. Name the unit, as in 0.25 mm A.</source><translation>'{0}' può essere in pollici o in mm. Indicare l’unità, come in 0.25 mm A.</translation></message>
<message><source>'{0}' must rise from its first number to its second, and stay below 2 mm.</source><translation>'{0}' deve crescere dal primo al secondo numero e restare sotto 2 mm.</translation></message>
<message><source>The preset {preset} was measured on {steel}; other steels differ.</source><translation>Il trattamento predefinito {preset} è stato misurato su {steel}; altri acciai differiscono.</translation></message>
<message><source>Measure 'residual_stress' on your part.</source><translation>Misurare 'residual_stress' sul proprio pezzo.</translation></message>
<message><source>The residual stress profile is {origin}.</source><translation>Il profilo di tensione residua è {origin}.</translation></message>
<message><source>Confirm it with a measured 'residual_stress'.</source><translation>Confermarlo misurando 'residual_stress'.</translation></message>
<message><source>The residual stress is tensile at every depth. Peening leaves compression, which is negative.</source><translation>La tensione residua è di trazione a ogni profondità. La pallinatura lascia compressione, che è negativa.</translation></message>
<message><source>Check the sign of 'residual_stress'.</source><translation>Controllare il segno di 'residual_stress'.</translation></message>
<message><source>The residual stress reaches {peak:.0f} MPa, above the tensile strength of {strength:.0f} MPa.</source><translation>La tensione residua raggiunge {peak:.0f} MPa, oltre la resistenza a trazione di {strength:.0f} MPa.</translation></message>
<message><source>Check the unit of 'residual_stress', and that it was measured on this material.</source><translation>Controllare l’unità di 'residual_stress' e che sia stata misurata su questo materiale.</translation></message>
<message><source>The profile starts at {depth:g} mm; its first value is taken up to the surface.</source><translation>Il profilo inizia a {depth:g} mm; il primo valore è esteso fino alla superficie.</translation></message>
<message><source>Add a row at depth 0 to 'residual_stress'.</source><translation>Aggiungere a 'residual_stress' una riga a profondità 0.</translation></message>
<message><source>The profile reaches {depth:g} mm, far deeper than peening does. Are its depths in µm?</source><translation>Il profilo arriva a {depth:g} mm, molto più in profondità della pallinatura. Le profondità sono in µm?</translation></message>
<message><source>Check the unit of the depths in 'residual_stress'.</source><translation>Controllare l’unità delle profondità in 'residual_stress'.</translation></message>
<message><source>The peened layer is predicted, not measured. Within its uncertainty the safety factor lies between {low:.3g} and {high:.3g}.</source><translation>Lo strato pallinato è previsto, non misurato. Entro la sua incertezza il coefficiente di sicurezza è tra {low:.3g} e {high:.3g}.</translation></message>
<message><source>Give a measured 'residual_stress', or calibrate the prediction on one.</source><translation>Indicare una 'residual_stress' misurata, o tarare la previsione su di essa.</translation></message>
<message><source>Ordinary steel or glass shot is softer than this part, and leaves less compression than predicted.</source><translation>I comuni pallini di acciaio o vetro sono più teneri di questo pezzo e lasciano meno compressione del previsto.</translation></message>
<message><source>Ask for hard steel shot and set 'hard_shot', or choose a ceramic 'shot'.</source><translation>Richiedere pallini di acciaio duro e impostare 'hard_shot', oppure scegliere uno 'shot' ceramico.</translation></message>
<message><source>Peening is predicted to leave Rz {predicted:.3g} µm, which is more than the roughness given.</source><translation>Si prevede che la pallinatura lasci Rz {predicted:.3g} µm, più della rugosità indicata.</translation></message>
<message><source>Give 'roughness_rz' as it is after peening, or leave it out.</source><translation>Indicare 'roughness_rz' dopo la pallinatura, oppure ometterla.</translation></message>
<message><source>Rz {predicted:.3g} µm is that of the dents. Peening does not remove deeper marks of machining.</source><translation>Rz {predicted:.3g} µm è quella delle impronte. La pallinatura non elimina segni di lavorazione più profondi.</translation></message>
<message><source>Give the 'roughness_rz' of the surface before peening if that is rougher, and else this one.</source><translation>Indicare la 'roughness_rz' della superficie prima della pallinatura se è maggiore, altrimenti questa.</translation></message>
<message><source>The wall is {thickness:.3g} mm thick, too thin to hold a layer {depth:.2g} mm deep as a thick piece does.</source><translation>La parete è spessa {thickness:.3g} mm, troppo poco per reggere uno strato profondo {depth:.2g} mm come un pezzo spesso.</translation></message>
<message><source>Lower the intensity, or measure the residual stress on this wall.</source><translation>Ridurre l'intensità, o misurare la tensione residua su questa parete.</translation></message>
<message><source>The layer is balanced as in a flat wall, which at a notch overrates its gain by up to a quarter.</source><translation>Lo strato è equilibrato come in una parete piana, il che a un intaglio ne sovrastima il guadagno fino a un quarto.</translation></message>
<message><source>Balance it by a solve.</source><translation>Equilibrarlo con un calcolo.</translation></message>
<message><source>Shot of {diameter:.2g} mm does not peen the root of a notch of radius {radius:.2g} mm fully.</source><translation>Pallini di {diameter:.2g} mm non pallinano del tutto il fondo di un intaglio di raggio {radius:.2g} mm.</translation></message>
<message><source>Choose a 'shot' no larger than half that radius.</source><translation>Scegliere 'shot' non più grande della metà di quel raggio.</translation></message>
<message><source>Shot from outside does not reach the surface at {where}, whose safety factor unpeened is {unpeened:.3g}.</source><translation>Dall'esterno i pallini non raggiungono la superficie in {where}, il cui coefficiente di sicurezza senza pallinatura è {unpeened:.3g}.</translation></message>
<message><source>Have it peened with a lance and set 'hidden_faces_peened', or leave it out of the surface's 'region'.</source><translation>Farla pallinare con una lancia e impostare 'hidden_faces_peened', oppure escluderla dalla 'region' della superficie.</translation></message>
<message><source>The residual field does not balance itself: it is the stress of a load.</source><translation>Il campo residuo non è autoequilibrato: è la tensione di un carico.</translation></message>
<message><source>Choose the 'residual_step' after the load was released, on the finished shape.</source><translation>Scegliere il 'residual_step' dopo lo scarico, sulla forma finita.</translation></message>
<message><source>The residual field has a traction of {traction:.0f} MPa on a free face, so it is no state of this part at rest.</source><translation>Il campo residuo ha una trazione superficiale di {traction:.0f} MPa su una faccia libera, quindi non è uno stato di questo pezzo a riposo.</translation></message>
<message><source>On the mesh that it was solved with, the residual field may be off by {error:.0f} MPa here.</source><translation>Sulla mesh con cui è stato calcolato, il campo di tensioni residue può qui essere errato di {error:.0f} MPa.</translation></message>
<message><source>Solve 'residual_result' again with smaller, quadratic elements there.</source><translation>Ricalcolare 'residual_result' con elementi quadratici più piccoli in quel punto.</translation></message>
<message><source>With the load, the residual field passes the yield strength, and only {share:.0%} of it would stay.</source><translation>Con il carico il campo residuo supera lo snervamento, e ne resterebbe solo il {share:.0%}.</translation></message>
<message><source>Add the first service cycle to the solve of 'residual_result'.</source><translation>Aggiungere il primo ciclo di esercizio al calcolo di 'residual_result'.</translation></message>
<message><source>The longest exposure is less than twice the saturation time, so the intensity is extrapolated.</source><translation>L’esposizione più lunga è meno del doppio del tempo di saturazione, quindi l’intensità è estrapolata.</translation></message>
<message><source>Add a strip with a longer one.</source><translation>Aggiungere una piastrina con un’esposizione più lunga.</translation></message>
<message><source>Saturation comes before the shortest exposure.</source><translation>La saturazione precede l’esposizione più breve.</translation></message>
<message><source>Add a strip with a shorter one.</source><translation>Aggiungere una piastrina con un’esposizione più breve.</translation></message>
<message><source>An arc height lies more than 5 % off the curve.</source><translation>Una freccia si scosta dalla curva di oltre il 5 %.</translation></message>
<message><source>Check the readings.</source><translation>Controllare le letture.</translation></message>
<message><source>The profile, which fades out at {0:g} mm, reaches the middle of a part {1:g} mm thick. Check 'thickness' and the unit of the depths.</source><translation>Il profilo, che si esaurisce a {0:g} mm, raggiunge il centro di un pezzo spesso {1:g} mm. Controllare 'thickness' e l’unità delle profondità.</translation></message>
<message><source>A sketched profile needs 'peak_depth' less than 'zero_depth', and a 'peak_stress' at least as compressive as 'surface_stress'.</source><translation>Un profilo schizzato richiede 'peak_depth' minore di 'zero_depth' e 'peak_stress' compressiva almeno quanto 'surface_stress'.</translation></message>
<message><source>Almen intensity</source><translation>Intensità Almen</translation></message>
<message><source>As on the drawing, such as 10-12A. It is enough to predict the layer.</source><translation>Come sul disegno, ad esempio 10-12A. Basta per prevedere lo strato.</translation></message>
<message><source>Shot</source><translation>Pallini</translation></message>
<message><source>S is cast steel, Z ceramic, G glass; else steel shot of a usual size.</source><translation>S è acciaio fuso, Z ceramica, G vetro; altrimenti acciaio di dimensione usuale.</translation></message>
<message><source>Coverage</source><translation>Copertura</translation></message>
<message><source>100 if left out; 200 is twice the time.</source><translation>100 se omessa; 200 è il doppio del tempo.</translation></message>
<message><source>Shot speed</source><translation>Velocità dei pallini</translation></message>
<message><source>Else it follows from the intensity.</source><translation>Altrimenti segue dall'intensità.</translation></message>
<message><source>Impact angle</source><translation>Angolo di impatto</translation></message>
<message><source>To the part's surface, where the strip was hit square on.</source><translation>Rispetto alla superficie del pezzo, se la piastrina è stata colpita perpendicolarmente.</translation></message>
<message><source>Second intensity</source><translation>Seconda intensità</translation></message>
<message><source>Of a double peening.</source><translation>Di una doppia pallinatura.</translation></message>
<message><source>Second shot</source><translation>Secondi pallini</translation></message>
<message><source>Hard shot</source><translation>Pallini duri</translation></message>
<message><source>Steel shot of 55 to 65 HRC, which a part above 1380 MPa needs.</source><translation>Pallini di acciaio da 55 a 65 HRC, necessari per un pezzo oltre 1380 MPa.</translation></message>
<message><source>Hidden faces peened</source><translation>Facce nascoste pallinate</translation></message>
<message><source>Deep holes and the like are reached too, as by a lance.</source><translation>Si raggiungono anche fori profondi e simili, ad esempio con una lancia.</translation></message>
<message><source>The peening model holds from {0} to {1} on strip {2}, and not for {3}. Give a measured 'residual_stress'.</source><translation>Il modello di pallinatura vale da {0} a {1} sulla piastrina {2}, non per {3}. Indicare una 'residual_stress' misurata.</translation></message>
<message><source>{0} does not give {1} at any speed from {2:g} to {3:g} m/s. Try {4}, or leave 'shot' out.</source><translation>{0} non dà {1} a nessuna velocità da {2:g} a {3:g} m/s. Provare {4}, oppure omettere 'shot'.</translation></message>
<message><source>{0} gives {1} at about {2:.0f} m/s, not at {3:g}. Check 'shot_speed'.</source><translation>{0} dà {1} a circa {2:.0f} m/s, non a {3:g}. Controllare 'shot_speed'.</translation></message>
<message><source>The peening model needs a metal that yields, which grey cast iron does not. Measure it.</source><translation>Il modello di pallinatura richiede un metallo che snerva, e la ghisa grigia non lo fa. Misurare la tensione residua.</translation></message>
<message><source>The peening model holds for tensile strengths from {0} to {1} MPa, and not for {2:.0f}. Give a measured 'residual_stress'.</source><translation>Il modello di pallinatura vale per resistenze a trazione da {0} a {1} MPa, non per {2:.0f}. Indicare una 'residual_stress' misurata.</translation></message>
<message><source>Give 'almen', or else 'shot' and 'shot_speed'.</source><translation>Indicare 'almen', oppure 'shot' e 'shot_speed'.</translation></message>
<message><source>At a 'coverage' of {0:g} %, the spots that no shot has hit decide, and the peening model does not hold. Full coverage is 100.</source><translation>Con una 'coverage' del {0:g} % decidono i punti non colpiti, e il modello di pallinatura non vale. La copertura completa è 100.</translation></message>
<message><source>{0} at {1} does not dent a metal that hard.</source><translation>{0} a {1} non impronta un metallo così duro.</translation></message>
<message><source>'second_shot' needs its 'second_almen'.</source><translation>'second_shot' richiede la sua 'second_almen'.</translation></message>
<message><source>'{0}' describes a peening, which needs 'almen', or else 'shot' and 'shot_speed'.</source><translation>'{0}' descrive una pallinatura, che richiede 'almen', oppure 'shot' e 'shot_speed'.</translation></message>
<message><source>No shot gives {0} at {1:g} m/s. Check 'shot_speed'.</source><translation>Nessun pallino dà {0} a {1:g} m/s. Controllare 'shot_speed'.</translation></message>
<message><source>To predict a peened layer, the material needs its 'tensile_strength', and outside FKM's groups its 'youngs_modulus' and 'poissons_ratio' too.</source><translation>Per prevedere uno strato pallinato, il materiale richiede 'tensile_strength', e fuori dai gruppi FKM anche 'youngs_modulus' e 'poissons_ratio'.</translation></message>
<message><source>Depths below the surface.</source><translation>Profondità sotto la superficie.</translation></message>
<message><source>Along the load; compression is negative.</source><translation>Lungo il carico; la compressione è negativa.</translation></message>
<message><source>Across it; else equal to the above.</source><translation>Trasversale; altrimenti uguale alla precedente.</translation></message>
<message><source>Width of the diffraction peak at each depth.</source><translation>Larghezza del picco di diffrazione a ogni profondità.</translation></message>
<message><source>Vickers hardness at each depth.</source><translation>Durezza Vickers a ogni profondità.</translation></message>
<message><source>Tension at 0° and 90° below the layer.</source><translation>Trazione a 0° e 90° sotto lo strato.</translation></message>
<message><source>source</source><translation>fonte</translation></message>
<message><source>Where it came from, for the report.</source><translation>Da dove proviene, per la relazione.</translation></message>
<message><source>How its table was read, for the report.</source><translation>Come è stata letta la sua tabella, per la relazione.</translation></message>
<message><source>The residual stress profile</source><translation>Il profilo di tensione residua</translation></message>
<message><source>Residual stress [MPa]</source><translation>Tensione residua [MPa]</translation></message>
<message><source>Assumed fade</source><translation>Decadimento assunto</translation></message>
<message><source>the stress at 90°</source><translation>la tensione a 90°</translation></message>
<message><source>{0} and {1}</source><translation>{0} e {1}</translation></message>
<message><source>'columns_used' is written when a table is read. Leave it out.</source><translation>'columns_used' viene scritto quando si legge una tabella. Lo ometta.</translation></message>
<message><source>A residual stress profile needs from 2 to {0:,} depths, not {1}.</source><translation>Un profilo di tensione residua richiede da 2 a {0:,} profondità, non {1}.</translation></message>
<message><source>A residual stress profile needs one value for each depth in each of its columns.</source><translation>Un profilo di tensione residua richiede in ogni colonna un valore per profondità.</translation></message>
<message><source>The residual stress profile reaches {0:g} mm. Are its depths in µm?</source><translation>Il profilo di tensione residua arriva a {0:g} mm. Le profondità sono in µm?</translation></message>
<message><source>The residual stress profile reaches {0:g} MPa. Check its unit.</source><translation>Il profilo di tensione residua raggiunge {0:g} MPa. Controllarne l’unità.</translation></message>
<message><source>The FWHM and hardness of a profile must be positive.</source><translation>FWHM e durezza di un profilo devono essere positive.</translation></message>
<message><source>{0}: the column '{1}' has no value at {2:g} mm, and only gaps between two values can be filled. Complete the row or remove it.</source><translation>{0}: la colonna '{1}' non ha un valore a {2:g} mm e si possono colmare solo lacune tra due valori. Completare o rimuovere la riga.</translation></message>
<message><source>CalculiX did not finish the impact. Try another 'fineness'.</source><translation>CalculiX non ha completato l'impatto. Provare un'altra 'fineness'.</translation></message>
<message><source>The shot sinks too deep into this metal to be simulated. Choose a larger, slower one.</source><translation>Il pallino affonda troppo in questo metallo per essere simulato. Sceglierne uno più grande e più lento.</translation></message>
<message><source>Shown in the results.</source><translation>Compare nei risultati.</translation></message>
<message><source>Preset</source><translation>Predefinito</translation></message>
<message><source>A measured treatment, which supplies what is left out.</source><translation>Un trattamento misurato, che fornisce ciò che è omesso.</translation></message>
<message><source>Polished if left out.</source><translation>Lucidata se omessa.</translation></message>
<message><source>A table of depth and stress, or its columns inline.</source><translation>Una tabella di profondità e tensione, o direttamente le sue colonne.</translation></message>
<message><source>Residual stress at 90°</source><translation>Tensione residua a 90°</translation></message>
<message><source>Where it has a table of its own.</source><translation>Dove ha una tabella propria.</translation></message>
<message><source>Treatment factor K_V</source><translation>Fattore di trattamento K_V</translation></message>
<message><source>FKM only. Peening: 1.1 to 1.2 when smooth, 1.1 to 1.5 when notched.</source><translation>Solo FKM. Pallinatura: da 1,1 a 1,2 se liscio, da 1,1 a 1,5 se intagliato.</translation></message>
<message><source>Width of the diffraction peak at the surface.</source><translation>Larghezza del picco di diffrazione in superficie.</translation></message>
<message><source>Coating factor K_S</source><translation>Fattore di rivestimento K_S</translation></message>
<message><source>FKM only; below 1 for anodised aluminium.</source><translation>Solo FKM; inferiore a 1 per l’alluminio anodizzato.</translation></message>
<message><source>0° direction</source><translation>Direzione 0°</translation></message>
<message><source>On the part; else 0° lies along the largest principal stress.</source><translation>Sul pezzo; altrimenti 0° è lungo la massima tensione principale.</translation></message>
<message><source>Measured after cycling</source><translation>Misurato dopo i cicli</translation></message>
<message><source>The profile has relaxed already.</source><translation>Il profilo è già rilassato.</translation></message>
<message><source>Apply relaxation</source><translation>Applica il rilassamento</translation></message>
<message><source>Lets the residual stress give way where the sum passes yield.</source><translation>Fa cedere la tensione residua dove la somma supera lo snervamento.</translation></message>
<message><source>Section</source><translation>Sezione</translation></message>
<message><source>With its thickness, gives the tension in the core.</source><translation>Con il suo spessore dà la trazione a cuore.</translation></message>
<message><source>Thickness or diameter</source><translation>Spessore o diametro</translation></message>
<message><source>Of that section.</source><translation>Di quella sezione.</translation></message>
<message><source>Correct for etching</source><translation>Correggi per l’asportazione</translation></message>
<message><source>Moore and Evans; needs section and thickness.</source><translation>Moore ed Evans; richiede sezione e spessore.</translation></message>
<message><source>Sketch: surface stress</source><translation>Schizzo: tensione in superficie</translation></message>
<message><source>Instead of a measured profile.</source><translation>Al posto di un profilo misurato.</translation></message>
<message><source>Sketch: peak stress</source><translation>Schizzo: tensione di picco</translation></message>
<message><source>The largest compression.</source><translation>La massima compressione.</translation></message>
<message><source>Sketch: peak depth</source><translation>Schizzo: profondità del picco</translation></message>
<message><source>Depth of that peak.</source><translation>Profondità di quel picco.</translation></message>
<message><source>Layer depth</source><translation>Profondità dello strato</translation></message>
<message><source>Where compression ends. Alone, it gives FKM's estimate for peened steel.</source><translation>Dove termina la compressione. Da sola dà la stima FKM per l’acciaio pallinato.</translation></message>
<message><source>Process</source><translation>Processo</translation></message>
<message><source>For FKM's two-point check.</source><translation>Per la verifica in due punti di FKM.</translation></message>
<message><source>Surface hardness</source><translation>Durezza superficiale</translation></message>
<message><source>Simulated profile</source><translation>Profilo simulato</translation></message>
<message><source>The profile is as uncertain as a predicted one.</source><translation>Il profilo è incerto quanto uno previsto.</translation></message>
<message><source>Balancing tension</source><translation>Trazione di equilibrio</translation></message>
<message><source>From the wall's thickness in the mesh, as for any predicted layer, or from a CalculiX solve of the part.</source><translation>Dallo spessore della parete nella mesh, come per ogni strato previsto, o da un calcolo CalculiX del pezzo.</translation></message>
<message><source>Diani 2011, measured on {0}</source><translation>Diani 2011, misurato su {0}</translation></message>
<message><source>, corrected for etching</source><translation>, corretto per l’asportazione</translation></message>
<message><source>predicted from {0}</source><translation>previsto da {0}</translation></message>
<message><source>estimated: sketched through the given points, not measured</source><translation>stimato: tracciato per i punti indicati, non misurato</translation></message>
<message><source>estimated: FKM's surface stress, falling to zero at the layer's depth</source><translation>stimato: tensione superficiale FKM, che si annulla alla profondità dello strato</translation></message>
<message><source>There is no preset '{0}'. {1}</source><translation>Non esiste il predefinito '{0}'. {1}</translation></message>
<message><source>Give both 'shape' and 'thickness' for the core tension and the etching correction.</source><translation>Indicare sia 'shape' sia 'thickness' per la trazione a cuore e la correzione per l’asportazione.</translation></message>
<message><source>'direction' must not be [0, 0, 0].</source><translation>'direction' non deve essere [0, 0, 0].</translation></message>
<message><source>A surface has a profile, and 'almen' to predict one. Keep one of them.</source><translation>Una superficie ha un profilo e 'almen' per prevederne uno. Tenerne uno solo.</translation></message>
<message><source>'simulated' needs its 'residual_stress'.</source><translation>'simulated' richiede la sua 'residual_stress'.</translation></message>
<message><source>A predicted layer was not measured. Leave 'measured_after_cycling' out.</source><translation>Uno strato previsto non è stato misurato. Omettere 'measured_after_cycling'.</translation></message>
<message><source>'balance' takes the place of 'shape' and 'thickness'. Keep one of them.</source><translation>'balance' sostituisce 'shape' e 'thickness'. Tenerne uno solo.</translation></message>
<message><source>A surface has a measured profile and a sketched one. Keep one of them.</source><translation>Una superficie ha un profilo misurato e uno schizzato. Tenerne uno.</translation></message>
<message><source>A sketched profile needs 'surface_stress' and 'zero_depth', and for a peak both its stress and depth.</source><translation>Un profilo schizzato richiede 'surface_stress' e 'zero_depth', e per un picco sia tensione sia profondità.</translation></message>
<message><source>'residual_stress_90' and 'correct_layer_removal' need a measured 'residual_stress'.</source><translation>'residual_stress_90' e 'correct_layer_removal' richiedono 'residual_stress' misurata.</translation></message>
<message><source>FKM estimates the peening stress for steel of known 'tensile_strength' only. Give 'surface_stress'.</source><translation>FKM stima la tensione da pallinatura solo per acciaio con 'tensile_strength' nota. Indicare 'surface_stress'.</translation></message>
<message><source>As peened</source><translation>Come pallinato</translation></message>
<message><source>Counted in a check</source><translation>Considerato nella verifica</translation></message>
<message><source>Weakest</source><translation>Più debole</translation></message>
<message><source>Strongest</source><translation>Più forte</translation></message>
<message><source>{name} has no end marker, so the solver may have stopped before its last step.</source><translation>{name} non ha il marcatore di fine, quindi il solutore potrebbe essersi fermato prima dell’ultimo passo.</translation></message>
<message><source>See that the solver finished, and that the whole file was copied.</source><translation>Accertarsi che il solutore abbia finito e che il file sia stato copiato per intero.</translation></message>
<message><source>{name} holds only the stresses of the Zienkiewicz-Zhu estimator (ZZS), and these were used.</source><translation>{name} contiene solo le tensioni dello stimatore di Zienkiewicz-Zhu (ZZS), che sono state usate.</translation></message>
<message><source>Ask for S under *EL FILE to use the solver's own.</source><translation>Richiedere S sotto *EL FILE per usare quelle del solutore.</translation></message>
<message><source>{name} has '{array}' as cell data, one value for each element. The peak at the surface and the gradient below it are lost, and the mean at each node is too low in a notch.</source><translation>{name} ha '{array}' come dato di cella, un valore per elemento. Il picco in superficie e il gradiente sottostante sono persi, e la media ai nodi è troppo bassa in un intaglio.</translation></message>
<message><source>Export the stresses at the nodes.</source><translation>Esportare le tensioni ai nodi.</translation></message>
<message><source>The components of '{array}' were taken in VTK's order, xx yy zz xy yz zx, which the file does not confirm.</source><translation>Le componenti di '{array}' sono state prese nell’ordine VTK, xx yy zz xy yz zx, che il file non conferma.</translation></message>
<message><source>Set 'tensor_order' to the order that the solver wrote, or export the displacements too.</source><translation>Impostare 'tensor_order' sull’ordine scritto dal solutore, o esportare anche gli spostamenti.</translation></message>
<message><source>The components of '{array}' were taken in the order {order}, as only that fits the displacements.</source><translation>Le componenti di '{array}' sono state prese nell’ordine {order}, l’unico coerente con gli spostamenti.</translation></message>
<message><source>Set 'tensor_order' to state it.</source><translation>Impostare 'tensor_order' per dichiararlo.</translation></message>
<message><source>The components of '{array}' fit the displacements in the order {order}, and not in the one that was set.</source><translation>Le componenti di '{array}' sono coerenti con gli spostamenti nell’ordine {order}, non in quello impostato.</translation></message>
<message><source>Correct 'tensor_order', or leave it out.</source><translation>Correggere 'tensor_order', od ometterlo.</translation></message>
<message><source>'{array}' has no zz component, so it was taken as plane stress.</source><translation>'{array}' non ha la componente zz, quindi è stato preso come stato piano di tensione.</translation></message>
<message><source>For plane strain or an axisymmetric model, export zz too. Else set 'tensor_order' to "{order}".</source><translation>Per deformazione piana o un modello assialsimmetrico, esportare anche zz. Altrimenti impostare 'tensor_order' su "{order}".</translation></message>
<message><source>The supports, loads and materials in {name} were not used, as {why}.</source><translation>Vincoli, carichi e materiali in {name} non sono stati usati, perché {why}.</translation></message>
<message><source>Solve that deck again, and keep it unchanged beside its result. Copy the two with their dates.</source><translation>Risolvere di nuovo quel file di input e tenerlo invariato accanto al risultato. Copiare entrambi con le loro date.</translation></message>
<message><source>The result is in local axes (GLOBAL=NO), and was turned into global ones as {name} defines them.</source><translation>Il risultato è in assi locali (GLOBAL=NO) ed è stato ruotato in quelli globali come li definisce {name}.</translation></message>
<message><source>Leave GLOBAL=NO out, and the result can be read without its deck.</source><translation>Omettendo GLOBAL=NO, il risultato si legge senza il suo file di input.</translation></message>
<message><source>{name} asks for stresses in local axes (GLOBAL=NO), and could not be used to turn them back.</source><translation>{name} richiede tensioni in assi locali (GLOBAL=NO) e non ha potuto essere usato per riportarle in assi globali.</translation></message>
<message><source>Leave GLOBAL=NO out, and solve again.</source><translation>Omettere GLOBAL=NO e risolvere di nuovo.</translation></message>
<message><source>{name} has a step {number}, but the result ends before it.</source><translation>{name} ha un passo {number}, ma il risultato termina prima.</translation></message>
<message><source>xx yy xy</source><translation>xx yy xy</translation></message>
<message><source>File</source><translation>File</translation></message>
<message><source>CSV, TSV, text, xlsx or xls.</source><translation>CSV, TSV, testo, xlsx o xls.</translation></message>
<message><source>Columns</source><translation>Colonne</translation></message>
<message><source>Header or number (from 1) of each column; 0 leaves an optional one out.</source><translation>Intestazione o numero (da 1) di ogni colonna; 0 ne omette una facoltativa.</translation></message>
<message><source>Unit of each column whose header has none.</source><translation>Unità di ogni colonna la cui intestazione non ne ha.</translation></message>
<message><source>Decimal mark</source><translation>Separatore decimale</translation></message>
<message><source>Needed only where the numbers do not tell.</source><translation>Necessario solo dove i numeri non lo rivelano.</translation></message>
<message><source>The sheet of a workbook that has several tables.</source><translation>Il foglio di una cartella con più tabelle.</translation></message>
<message><source>Meanings</source><translation>Significati</translation></message>
<message><source>What a column of tests stands for, such as { stress = "range" }.</source><translation>Che cosa rappresenta una colonna di prove, ad esempio { stress = "range" }.</translation></message>
<message><source>Study</source><translation>Studio</translation></message>
<message><source>Outcome</source><translation>Esito</translation></message>
<message><source>Required</source><translation>Richiesto</translation></message>
<message><source>Position [mm]</source><translation>Posizione [mm]</translation></message>
<message><source>error</source><translation>errore</translation></message>
<message><source>Findings</source><translation>Rilievi</translation></message>
<message><source>The tension that balances it follows from the wall at each point, and is added as a steady stress.</source><translation>La trazione che la equilibra segue dalla parete in ogni punto ed è aggiunta come tensione costante.</translation></message>
<message><source>The stress that balances it was solved on this part, and is added as a steady stress.</source><translation>La tensione che la equilibra è stata calcolata su questo pezzo ed è aggiunta come tensione costante.</translation></message>
<message><source>Residual stress at 0° [MPa]</source><translation>Tensione residua a 0° [MPa]</translation></message>
<message><source>Residual stress at 90° [MPa]</source><translation>Tensione residua a 90° [MPa]</translation></message>
<message><source>Hardness [HV]</source><translation>Durezza [HV]</translation></message>
<message><source>One point is assessed, from its stress below the surface.</source><translation>È valutato un solo punto, dalla sua tensione sotto la superficie.</translation></message>
<message><source>The stress at the rim of a support or under a concentrated load comes from the idealisation, and grows as the mesh is refined. These places are set apart, and the surface beyond the given distance is assessed.</source><translation>La tensione al bordo di un vincolo o sotto un carico concentrato deriva dall’idealizzazione e cresce infittendo la mesh. Questi punti sono esclusi; è valutata la superficie oltre la distanza indicata.</translation></message>
<message><source>Set apart</source><translation>Escluso</translation></message>
<message><source>Highest stress at [mm]</source><translation>Tensione massima in [mm]</translation></message>
<message><source>Von Mises, solved [MPa]</source><translation>Von Mises, calcolata [MPa]</translation></message>
<message><source>Distance [mm]</source><translation>Distanza [mm]</translation></message>
<message><source>Origin</source><translation>Origine</translation></message>
<message><source>The part has several materials. These are the values at hot spot 1.</source><translation>Il pezzo ha più materiali. Questi sono i valori nel punto critico 1.</translation></message>
<message><source>Surface</source><translation>Superficie</translation></message>
<message><source>Nodes</source><translation>Nodi</translation></message>
<message><source>Residual stress from</source><translation>Tensione residua da</translation></message>
<message><source>Profile of {name}, as used</source><translation>Profilo di {name}, come usato</translation></message>
<message><source>Below it: {stress} MPa.</source><translation>Al di sotto: {stress} MPa.</translation></message>
<message><source>The residual stress field of {name} is added, as a steady stress.</source><translation>Il campo di tensioni residue di {name} è aggiunto come tensione costante.</translation></message>
<message><source>The load is {load}.</source><translation>Carico: {load}.</translation></message>
<message><source>Hot spot {rank}</source><translation>Punto critico {rank}</translation></message>
<message><source>Largest principal stress</source><translation>Massima tensione principale</translation></message>
<message><source>at the surface, for the solved load</source><translation>in superficie, per il carico calcolato</translation></message>
<message><source>Relative stress gradient</source><translation>Gradiente relativo di tensione</translation></message>
<message><source>the load borne over the highest load</source><translation>il carico sopportato diviso per il carico massimo</translation></message>
<message><source>the amplitude borne over the amplitude applied</source><translation>ampiezza sopportata su ampiezza applicata</translation></message>
<message><source>the required safety factor over this one</source><translation>coefficiente richiesto su quello ottenuto</translation></message>
<message><source>Symbol</source><translation>Simbolo</translation></message>
<message><source>Source</source><translation>Fonte</translation></message>
<message><source>These checks are comparisons. They did not set the outcome, whatever they say; the appendix has their steps.</source><translation>Queste verifiche sono confronti. Non hanno determinato l’esito, qualunque cosa dicano; i loro passaggi sono in appendice.</translation></message>
<message><source>Method: {source}.</source><translation>Metodo: {source}.</translation></message>
<message><source>What was assessed</source><translation>Che cosa è stato valutato</translation></message>
<message><source>Load and requirement</source><translation>Carico e requisito</translation></message>
<message><source>Surfaces</source><translation>Superfici</translation></message>
<message><source>Columns used</source><translation>Colonne usate</translation></message>
<message><source>The safety factor at hot spot 1</source><translation>Il coefficiente di sicurezza nel punto critico 1</translation></message>
<message><source>Other checks that decide</source><translation>Altre verifiche determinanti</translation></message>
<message><source>Second opinions</source><translation>Secondi pareri</translation></message>
<message><source>Table</source><translation>Tabella</translation></message>
<message><source>{quantity} from column {column} ({how})</source><translation>{quantity} dalla colonna {column} ({how})</translation></message>
<message><source>Columns used of {table}:</source><translation>Colonne usate di {table}:</translation></message>
<message><source>This is not a certified FKM assessment. The FKM guideline itself was not available: its constants come from pyLife and Diani, and those marked unconfirmed from no source that could be opened. The safety factor is the amplitude borne over the amplitude applied, and holds no design margin. Only the check FKM static is a static proof.</source><translation>Questa non è una verifica FKM certificata. La linea guida FKM non era disponibile: le sue costanti vengono da pyLife e da Diani, e quelle indicate come non confermate da nessuna fonte consultabile. Il coefficiente di sicurezza è l’ampiezza sopportata su quella applicata e non contiene margini di progetto. Solo «FKM statica» è una verifica statica.</translation></message>
<message><source>M. Diani, MSc thesis, Politecnico di Milano, 2011. G. Olmi, M. Comandini, A. Freddi, Progetto a fatica di ruote dentate ad elevate prestazioni. F. Ronchi, BSc thesis, Padova, 2012. M. Zanetello, MSc thesis, Padova, 2017.</source><translation>M. Diani, tesi di laurea magistrale, Politecnico di Milano, 2011. G. Olmi, M. Comandini, A. Freddi, Progetto a fatica di ruote dentate ad elevate prestazioni. F. Ronchi, tesi di laurea, Padova, 2012. M. Zanetello, tesi di laurea magistrale, Padova, 2017.</translation></message>
<message><source>FatigueWorkbench {0}</source><translation>FatigueWorkbench {0}</translation></message>
<message><source>Python {0}</source><translation>Python {0}</translation></message>
<message><source>Written on {date} with {versions}.</source><translation>Redatta il {date} con {versions}.</translation></message>
<message><source>This report is model-translated. In case of doubt, the English one holds.</source><translation>Questa relazione è tradotta da un modello linguistico. In caso di dubbio fa fede quella inglese.</translation></message>
<message><source>Second opinions, step by step</source><translation>Secondi pareri, passo per passo</translation></message>
<message><source>The study</source><translation>Lo studio</translation></message>
<message><source>Limits, sources and versions</source><translation>Limiti, fonti e versioni</translation></message>
<message><source>Appendix {letter}: {title}</source><translation>Appendice {letter}: {title}</translation></message>
<message><source>Revision {revision}</source><translation>Revisione {revision}</translation></message>
<message><source>Fatigue check of {part}</source><translation>Verifica a fatica di {part}</translation></message>
<message><source>Sources and versions</source><translation>Fonti e versioni</translation></message>
<message><source>Fatigue worksheet</source><translation>Foglio di calcolo a fatica</translation></message>
<message><source>Software</source><translation>Software</translation></message>
<message><source>Part</source><translation>Pezzo</translation></message>
<message><source>Revision</source><translation>Revisione</translation></message>
<message><source>Date</source><translation>Data</translation></message>
<message><source>Author</source><translation>Autore</translation></message>
<message><source>Company</source><translation>Azienda</translation></message>
<message><source>Signature</source><translation>Firma</translation></message>
<message><source>Checked by</source><translation>Controllato da</translation></message>
<message><source>an endless life</source><translation>durata illimitata</translation></message>
<message><source>At this load, and with no margin, the method gives {life}.</source><translation>A questo carico, e senza margine, il metodo dà {life}.</translation></message>
<message><source>Scatter</source><translation>Dispersione</translation></message>
<message><source>Treatment</source><translation>Trattamento</translation></message>
<message><source>Scope</source><translation>Ambito</translation></message>
<message><source>Only chosen faces are assessed.</source><translation>Sono valutate solo le facce scelte.</translation></message>
<message><source>Ignored by the author, because</source><translation>Ignorato dall’autore, perché</translation></message>
<message><source>Safety factor there</source><translation>Coeff. di sicurezza lì</translation></message>
<message><source>Hot spot 1 decides. A number in brackets, with a dashed line, lies behind or inside the part.</source><translation>Il punto critico 1 è determinante. Un numero tra parentesi, con linea tratteggiata, è dietro o dentro il pezzo.</translation></message>
<message><source>The part with its hot spots</source><translation>Il pezzo con i suoi punti critici</translation></message>
<message><source>The requirement is met wherever the part was assessed, by more than the mesh error.</source><translation>Il requisito è soddisfatto ovunque il pezzo è stato valutato, oltre l’errore di mesh.</translation></message>
<message><source>The requirement is missed, by more than the mesh error.</source><translation>Il requisito non è soddisfatto, oltre l’errore di mesh.</translation></message>
<message><source>This number proves neither a pass nor a failure. The first finding says why, and what to do.</source><translation>Questo numero non dimostra un esito né positivo né negativo. Il primo rilievo dice perché e che cosa fare.</translation></message>
<message><source>Steel</source><translation>Acciaio</translation></message>
<message><source>Fine-grain steel</source><translation>Acciaio a grano fine</translation></message>
<message><source>Case-hardening steel</source><translation>Acciaio da cementazione</translation></message>
<message><source>Forged steel</source><translation>Acciaio forgiato</translation></message>
<message><source>Stainless steel</source><translation>Acciaio inossidabile</translation></message>
<message><source>Cast steel</source><translation>Acciaio fuso</translation></message>
<message><source>Nodular cast iron</source><translation>Ghisa sferoidale</translation></message>
<message><source>Malleable cast iron</source><translation>Ghisa malleabile</translation></message>
<message><source>Grey cast iron</source><translation>Ghisa grigia</translation></message>
<message><source>Wrought aluminium</source><translation>Alluminio da lavorazione plastica</translation></message>
<message><source>Cast aluminium</source><translation>Alluminio da fonderia</translation></message>
<message><source>Decides</source><translation>Determinante</translation></message>
<message><source>Comparison</source><translation>Confronto</translation></message>
<message><source>They are welds</source><translation>Sono saldature</translation></message>
<message><source>They are not welds</source><translation>Non sono saldature</translation></message>
<message><source>At a constant stress ratio</source><translation>A rapporto di ciclo costante</translation></message>
<message><source>At a constant mean stress</source><translation>A tensione media costante</translation></message>
<message><source>At a constant lowest stress</source><translation>A tensione minima costante</translation></message>
<message><source>At a constant highest stress</source><translation>A tensione massima costante</translation></message>
<message><source>Whichever is known</source><translation>Quello che è noto</translation></message>
<message><source>Both</source><translation>Entrambi</translation></message>
<message><source>The material's</source><translation>Quella del materiale</translation></message>
<message><source>FKM, through the measured limits</source><translation>FKM, per i limiti misurati</translation></message>
<message><source>Morrow, by the S-N intercept</source><translation>Morrow, con l’intercetta della curva di Wöhler</translation></message>
<message><source>Modified Morrow</source><translation>Morrow modificato</translation></message>
<message><source>Smith, Watson and Topper</source><translation>Smith, Watson e Topper</translation></message>
<message><source>Measured Haigh points</source><translation>Punti di Haigh misurati</translation></message>
<message><source>Load and residual stress</source><translation>Carico e tensione residua</translation></message>
<message><source>Shot peening</source><translation>Pallinatura</translation></message>
<message><source>Cold rolling</source><translation>Rullatura</translation></message>
<message><source>Case hardening</source><translation>Cementazione</translation></message>
<message><source>Nitriding</source><translation>Nitrurazione</translation></message>
<message><source>Induction hardening</source><translation>Tempra a induzione</translation></message>
<message><source>Between two factors</source><translation>Tra due fattori</translation></message>
<message><source>By a history</source><translation>Secondo una storia di carico</translation></message>
<message><source>Steady, as a preload</source><translation>Costante, come precarico</translation></message>
<message><source>About x</source><translation>Attorno a x</translation></message>
<message><source>About y</source><translation>Attorno a y</translation></message>
<message><source>About z</source><translation>Attorno a z</translation></message>
<message><source>Plate</source><translation>Piastra</translation></message>
<message><source>Cylinder</source><translation>Cilindro</translation></message>
<message><source>Built in</source><translation>Integrato</translation></message>
<message><source>Weight or light loads, from the balance</source><translation>Peso o carichi lievi, dall’equilibrio</translation></message>
<message><source>Reaction at {where}</source><translation>Reazione in {where}</translation></message>
<message><source>Faces about {where}</source><translation>Facce attorno a {where}</translation></message>
<message><source>Load at {where}</source><translation>Carico in {where}</translation></message>
<message><source>{role}, times {factor:.4g}</source><translation>{role}, per {factor:.4g}</translation></message>
<message><source>{role}, times {low:.4g} to {high:.4g}</source><translation>{role}, moltiplicato da {low:.4g} a {high:.4g}</translation></message>
<message><source>{low} to {high} {unit}</source><translation>da {low} a {high} {unit}</translation></message>
<message><source>Force [N/mm]</source><translation>Forza [N/mm]</translation></message>
<message><source>Moment [Nm/mm]</source><translation>Momento [Nm/mm]</translation></message>
<message><source>Force [N]</source><translation>Forza [N]</translation></message>
<message><source>Moment [Nm]</source><translation>Momento [Nm]</translation></message>
<message><source>and {count} more</source><translation>e altri {count}</translation></message>
<message><source>Pressure [MPa]</source><translation>Pressione [MPa]</translation></message>
<message><source>Rows with a position are measured from the result; a moment is about that position.</source><translation>Le righe con una posizione sono ricavate dal risultato; un momento è riferito a quella posizione.</translation></message>
<message><source>A negative pressure pulls.</source><translation>Una pressione negativa è una trazione.</translation></message>
<message><source>≈ marks a load or support that borders the other.</source><translation>≈ indica un carico e un vincolo che confinano.</translation></message>
<message><source>The model has symmetry planes: forces and moments are those on the modelled part.</source><translation>Il modello ha piani di simmetria: forze e momenti sono quelli sulla parte modellata.</translation></message>
<message><source>The forces of a solve could not be measured: that needs displacements and a linear elastic material.</source><translation>Non è stato possibile ricavare le forze di un calcolo: servono gli spostamenti e un materiale elastico lineare.</translation></message>
<message><source>The forces behind these stresses are not on record.</source><translation>Le forze all’origine di queste tensioni non sono registrate.</translation></message>
<message><source>required</source><translation>richiesto</translation></message>
<message><source>Safety factor by {method}</source><translation>Coefficiente di sicurezza secondo {method}</translation></message>
<message><source>not assessed</source><translation>non valutato</translation></message>
<message><source>cut face</source><translation>sezione</translation></message>
<message><source>Hot spot 1</source><translation>Punto critico 1</translation></message>
<message><source>Hot spot 1, with the part cut open</source><translation>Punto critico 1, pezzo sezionato</translation></message>
<message><source>Estimated inputs</source><translation>Dati stimati</translation></message>
<message><source>From the comparisons, which do not set the outcome</source><translation>Dai confronti, che non determinano l’esito</translation></message>
<message><source>Ignored, with the safety factor there</source><translation>Ignorati, con il coefficiente di sicurezza lì</translation></message>
<message><source>Warnings</source><translation>Avvisi</translation></message>
<message><source>✔ pass</source><translation>✔ verificato</translation></message>
<message><source>? unproven</source><translation>? non dimostrato</translation></message>
<message><source>– not run</source><translation>– non eseguito</translation></message>
<message><source>Blocking</source><translation>Bloccante</translation></message>
<message><source>Caution</source><translation>Attenzione</translation></message>
<message><source>Note</source><translation>Nota</translation></message>
<message><source>yes</source><translation>sì</translation></message>
<message><source>no</source><translation>no</translation></message>
<message><source>at {where}</source><translation>in {where}</translation></message>
<message><source>{count} cycles</source><translation>{count} cicli</translation></message>
<message><source>{count} passes</source><translation>{count} passaggi</translation></message>
<message><source>the highest load</source><translation>il carico massimo</translation></message>
<message><source>{life} at {survival:g} % survival</source><translation>{life} con il {survival:g} % di sopravvivenza</translation></message>
<message><source>{outcome}: no assessed point has a finite safety factor.</source><translation>{outcome}: nessun punto valutato ha un coefficiente di sicurezza finito.</translation></message>
<message><source>{outcome}: safety factor {value}; {required:g} is required.</source><translation>{outcome}: coefficiente di sicurezza {value}; richiesto {required:g}.</translation></message>
<message><source>By {method}, for {life}. Load: {load}.</source><translation>Secondo {method}, per {life}. Carico: {load}.</translation></message>
<message><source>Untreated, the safety factor would be {value}. The treatment changes it by {gain:+.0%}.</source><translation>Senza trattamento il coefficiente di sicurezza sarebbe {value}. Il trattamento lo cambia del {gain:+.0%}.</translation></message>
<message><source>No band is given, as only Recommended has one.</source><translation>Nessuna banda di dispersione: solo il metodo consigliato ne ha una.</translation></message>
<message><source>Nine tests in ten would give {low} to {high}.</source><translation>Nove prove su dieci darebbero da {low} a {high}.</translation></message>
<message><source>endless</source><translation>illimitata</translation></message>
<message><source>singular: {kind}</source><translation>singolare: {kind}</translation></message>
<message><source>{error}, {count:.1f} per radius</source><translation>{error}, {count:.1f} per raggio</translation></message>
<message><source>decides</source><translation>determinante</translation></message>
<message><source>comparison</source><translation>confronto</translation></message>
<message><source>Verdict</source><translation>Verdetto</translation></message>
<message><source>Survival [%]</source><translation>Sopravvivenza [%]</translation></message>
<message><source>Unpeened</source><translation>Non pallinato</translation></message>
<message><source>Life [cycles]</source><translation>Durata [cicli]</translation></message>
<message><source>Life [passes]</source><translation>Durata [passaggi]</translation></message>
<message><source>Critical point [mm]</source><translation>Punto critico [mm]</translation></message>
<message><source>Stress, solved [MPa]</source><translation>Tensione, calcolata [MPa]</translation></message>
<message><source>Gradient [1/mm]</source><translation>Gradiente [1/mm]</translation></message>
<message><source>Mesh error</source><translation>Errore di mesh</translation></message>
<message><source>Safety</source><translation>Sicurezza</translation></message>
<message><source>Util.</source><translation>Util.</translation></message>
<message><source>untreated</source><translation>non trattata</translation></message>
<message><source>symmetry plane</source><translation>piano di simmetria</translation></message>
<message><source>support</source><translation>vincolo</translation></message>
<message><source>loaded face</source><translation>faccia caricata</translation></message>
<message><source>{what} about {where}</source><translation>{what} attorno a {where}</translation></message>
<message><source>Not assessed: {places}.</source><translation>Non valutato: {places}.</translation></message>
<message><source>No face is left out.</source><translation>Nessuna faccia è tralasciata.</translation></message>
<message><source>Largest principal stress [MPa]</source><translation>Massima tensione principale [MPa]</translation></message>
<message><source>Von Mises stress [MPa]</source><translation>Tensione di von Mises [MPa]</translation></message>
<message><source>Relative gradient [1/mm]</source><translation>Gradiente relativo [1/mm]</translation></message>
<message><source>Line average [MPa]</source><translation>Media sulla linea [MPa]</translation></message>
<message><source>Line average, von Mises [MPa]</source><translation>Media sulla linea, von Mises [MPa]</translation></message>
<message><source>Stress at the line's end [MPa]</source><translation>Tensione a fine linea [MPa]</translation></message>
<message><source>Mean SED [MJ/m³]</source><translation>SED media [MJ/m³]</translation></message>
<message><source>Opening angle [°]</source><translation>Angolo di apertura [°]</translation></message>
<message><source>Notch radius [mm]</source><translation>Raggio di raccordo [mm]</translation></message>
<message><source>Elements per radius</source><translation>Elementi per raggio</translation></message>
<message><source>Estimated relative error</source><translation>Errore relativo stimato</translation></message>
<message><source>Reading the result and finding its surface</source><translation>Lettura del risultato e ricerca della superficie</translation></message>
<message><source>Done</source><translation>Fatto</translation></message>
<message><source>{0} values</source><translation>{0} valori</translation></message>
<message><source>The head of the report.</source><translation>L’intestazione della relazione.</translation></message>
<message><source>Distortion</source><translation>Distorsione</translation></message>
<message><source>Displacement [µm]</source><translation>Spostamento [µm]</translation></message>
<message><source>Largest displacement</source><translation>Spostamento massimo</translation></message>
<message><source>Most stressed peened point</source><translation>Punto pallinato più sollecitato</translation></message>
<message><source>Change of the residual stress there</source><translation>Variazione della tensione residua in quel punto</translation></message>
<message><source>Tension below the layer there</source><translation>Trazione sotto lo strato in quel punto</translation></message>
<message><source>Residual stress at that point</source><translation>Tensione residua in quel punto</translation></message>
<message><source>On this part</source><translation>Su questo pezzo</translation></message>
<message><source>On a thick, flat piece</source><translation>Su un pezzo spesso e piano</translation></message>
<message><source>The part lies free, but for its planes of symmetry. Supported faces count as not peened.</source><translation>Il pezzo è libero, salvo i suoi piani di simmetria. Le facce vincolate contano come non pallinate.</translation></message>
<message><source>With a predicted layer, the true distortion may be half or twice this.</source><translation>Con uno strato previsto, la distorsione reale può essere la metà o il doppio.</translation></message>
<message><source>Distortion and balancing tension</source><translation>Distorsione e trazione di equilibrio</translation></message>
<message><source>the layer's inelastic strain on the part, solved by CalculiX</source><translation>la deformazione anelastica dello strato sul pezzo, calcolata con CalculiX</translation></message>
<message><source>This worksheet needs a 'result' with a peened surface.</source><translation>Questo foglio di calcolo richiede un 'result' con una superficie pallinata.</translation></message>
<message><source>Fatigue limit</source><translation>Limite di fatica</translation></message>
<message><source>Axial amplitude at R = −1.</source><translation>Ampiezza assiale a R = −1.</translation></message>
<message><source>Stress concentration K_t</source><translation>Concentrazione di tensione K_t</translation></message>
<message><source>On the net section.</source><translation>Sulla sezione netta.</translation></message>
<message><source>Steel if left out.</source><translation>Acciaio se omesso.</translation></message>
<message><source>The kind of nominal stress.</source><translation>Il tipo di tensione nominale.</translation></message>
<message><source>Notch</source><translation>Intaglio</translation></message>
<message><source>A row of FKM's table of gradients.</source><translation>Una riga della tabella FKM dei gradienti.</translation></message>
<message><source>Notch depth</source><translation>Profondità dell’intaglio</translation></message>
<message><source>Net diameter or width</source><translation>Diametro o larghezza netti</translation></message>
<message><source>Notch gradient</source><translation>Gradiente dell’intaglio</translation></message>
<message><source>Instead of the table's.</source><translation>Al posto di quello della tabella.</translation></message>
<message><source>1 is polished.</source><translation>1 è lucidato.</translation></message>
<message><source>1 is untreated.</source><translation>1 è non trattato.</translation></message>
<message><source>Below 1 for anodised aluminium.</source><translation>Inferiore a 1 per l’alluminio anodizzato.</translation></message>
<message><source>Nominal amplitude</source><translation>Ampiezza nominale</translation></message>
<message><source>For a safety factor.</source><translation>Per un coefficiente di sicurezza.</translation></message>
<message><source>Nominal mean stress</source><translation>Tensione media nominale</translation></message>
<message><source>Of the load.</source><translation>Del carico.</translation></message>
<message><source>What stays constant as the load grows.</source><translation>Che cosa resta costante al crescere del carico.</translation></message>
<message><source>Neuber's length</source><translation>Lunghezza di Neuber</translation></message>
<message><source>a*, of the material.</source><translation>a*, del materiale.</translation></message>
<message><source>Peterson's length</source><translation>Lunghezza di Peterson</translation></message>
<message><source>a′, of the material.</source><translation>a′, del materiale.</translation></message>
<message><source>Depth</source><translation>Profondità</translation></message>
<message><source>Of the crack or notch.</source><translation>Della cricca o dell’intaglio.</translation></message>
<message><source>Shape factor</source><translation>Fattore di forma</translation></message>
<message><source>K/(σ√(πa)) of a crack that deep.</source><translation>K/(σ√(πa)) di una cricca di quella profondità.</translation></message>
<message><source>0 is a crack.</source><translation>0 è una cricca.</translation></message>
<message><source>Hardness</source><translation>Durezza</translation></message>
<message><source>Vickers.</source><translation>Vickers.</translation></message>
<message><source>Projected across the stress.</source><translation>Proiettata normalmente alla tensione.</translation></message>
<message><source>Stress ratio R</source><translation>Rapporto di ciclo R</translation></message>
<message><source>At the defect.</source><translation>Al difetto.</translation></message>
<message><source>Treated over untreated.</source><translation>Trattato su non trattato.</translation></message>
<message><source>Material limit σ_W</source><translation>Limite del materiale σ_W</translation></message>
<message><source>Notch gradient G(r)</source><translation>Gradiente dell’intaglio G(r)</translation></message>
<message><source>Support n(r)</source><translation>Supporto n(r)</translation></message>
<message><source>Support n(d)</source><translation>Supporto n(d)</translation></message>
<message><source>Notch factor K_f</source><translation>Fattore di intaglio K_f</translation></message>
<message><source>Roughness factor K_R</source><translation>Fattore di rugosità K_R</translation></message>
<message><source>Design factor K_WK</source><translation>Fattore di progetto K_WK</translation></message>
<message><source>Nominal limit at R = −1</source><translation>Limite nominale a R = −1</translation></message>
<message><source>Mean stress factor K_AK</source><translation>Fattore di tensione media K_AK</translation></message>
<message><source>The gradient is above {0:g}/mm, outside FKM's range; the support at that value was used.</source><translation>Il gradiente supera {0:g}/mm, fuori dal campo FKM; è stato usato il supporto a quel valore.</translation></message>
<message><source>No notch or gradient is given, so the notch gets no support.</source><translation>Non è indicato né intaglio né gradiente, quindi l’intaglio non riceve supporto.</translation></message>
<message><source>K_V is above FKM's range for peening, 1.1 to 1.5.</source><translation>K_V supera il campo FKM per la pallinatura, da 1,1 a 1,5.</translation></message>
<message><source>The surface counts as polished.</source><translation>La superficie vale come lucidata.</translation></message>
<message><source>The radius is below {0}'s length. Such a notch acts as a crack; use 'sharp-notch'.</source><translation>Il raggio è inferiore alla lunghezza di {0}. Un tale intaglio agisce come una cricca; usare 'sharp-notch'.</translation></message>
<message><source>Nominal limit by {0}</source><translation>Limite nominale secondo {0}</translation></message>
<message><source>Threshold of the notch</source><translation>Soglia dell’intaglio</translation></message>
<message><source>Gross amplitude at R = −1</source><translation>Ampiezza lorda a R = −1</translation></message>
<message><source>The model was tested on steel for K_t from 3 to 30; yours is outside that range or not given.</source><translation>Il modello è stato provato su acciaio per K_t da 3 a 30; il vostro è fuori campo o non indicato.</translation></message>
<message><source>Kitagawa diagram</source><translation>Diagramma di Kitagawa</translation></message>
<message><source>Crack depth [mm]</source><translation>Profondità della cricca [mm]</translation></message>
<message><source>El Haddad</source><translation>El Haddad</translation></message>
<message><source>Plain limit and long crack</source><translation>Limite liscio e cricca lunga</translation></message>
<message><source>Critical distance L</source><translation>Distanza critica L</translation></message>
<message><source>Depth where the two lines meet</source><translation>Profondità a cui le due linee si incontrano</translation></message>
<message><source>Amplitude borne with that crack</source><translation>Ampiezza sopportata con quella cricca</translation></message>
<message><source>This crack</source><translation>Questa cricca</translation></message>
<message><source>The defect is harmless: the plain limit of 1.6·HV governs.</source><translation>Il difetto è innocuo: governa il limite liscio di 1,6·HV.</translation></message>
<message><source>FKM with nominal stress</source><translation>FKM con tensione nominale</translation></message>
<message><source>Diani 2.4.1</source><translation>Diani 2.4.1</translation></message>
<message><source>Notch factor by Neuber and Peterson</source><translation>Fattore di intaglio secondo Neuber e Peterson</translation></message>
<message><source>Diani 2.8, 2.9</source><translation>Diani 2.8, 2.9</translation></message>
<message><source>Sharp notch by Atzori, Lazzarin and Meneghetti</source><translation>Intaglio acuto secondo Atzori, Lazzarin e Meneghetti</translation></message>
<message><source>Diani 2.1 to 2.3</source><translation>Diani da 2.1 a 2.3</translation></message>
<message><source>El Haddad; Diani 2.2</source><translation>El Haddad; Diani 2.2</translation></message>
<message><source>Surface defect by Murakami</source><translation>Difetto superficiale secondo Murakami</translation></message>
<message><source>Diani 2.4 to 2.7</source><translation>Diani da 2.4 a 2.7</translation></message>
<message><source>FKM's table has no gradient for shear at a {0}. Give 'gradient'.</source><translation>La tabella FKM non ha un gradiente per il taglio in questo intaglio ({0}). Indicare 'gradient'.</translation></message>
<message><source>A notch needs its 'stress_concentration'.</source><translation>Un intaglio richiede 'stress_concentration'.</translation></message>
<message><source>This worksheet needs 'neuber_length' or 'peterson_length'.</source><translation>Questo foglio richiede 'neuber_length' o 'peterson_length'.</translation></message>
<message><source>, less the mean to the amplitude</source><translation>, meno la media per ottenere l’ampiezza</translation></message>
<message><source>{0} needs a column 'stress_ratio' or 'mean_mpa'.</source><translation>{0} richiede una colonna 'stress_ratio' o 'mean_mpa'.</translation></message>
<message><source>{0} has a stress ratio of 1, which has no amplitude.</source><translation>{0} ha un rapporto di ciclo pari a 1, che non ha ampiezza.</translation></message>
<message><source>Columns stress_mpa and result (X/O, 1/0 or words), in the order of testing.</source><translation>Colonne stress_mpa e result (X/O, 1/0 o parole), nell’ordine di prova.</translation></message>
<message><source>Kind of test</source><translation>Tipo di prova</translation></message>
<message><source>Which limit of the material it gives; all but pulsating are at R = −1.</source><translation>Quale limite del materiale fornisce; tutti tranne il pulsante sono a R = −1.</translation></message>
<message><source>Stress ratio</source><translation>Rapporto di ciclo</translation></message>
<message><source>R, where the table does not give it.</source><translation>R, dove la tabella non lo indica.</translation></message>
<message><source>Columns cycles and stress_mpa, and optionally runout or result.</source><translation>Colonne cycles e stress_mpa, e facoltativamente runout o result.</translation></message>
<message><source>Strength at</source><translation>Resistenza a</translation></message>
<message><source>The life for the strength.</source><translation>La durata per la resistenza.</translation></message>
<message><source>Run-out from</source><translation>Run-out da</translation></message>
<message><source>Tests this long did not fail.</source><translation>Le prove così lunghe non hanno ceduto.</translation></message>
<message><source>as in the table</source><translation>come nella tabella</translation></message>
<message><source>The strengths are maxima, as the table has them. Set 'stress_ratio' for amplitudes.</source><translation>Le resistenze sono valori massimi, come nella tabella. Impostare 'stress_ratio' per le ampiezze.</translation></message>
<message><source>The tests' mean stress is not that of the {0} limit, so they give the material no value.</source><translation>La tensione media delle prove non è quella di questo limite ({0}), quindi non danno alcun valore al materiale.</translation></message>
<message><source>Slope k, least squares</source><translation>Pendenza k, minimi quadrati</translation></message>
<message><source>At a life of</source><translation>A una durata di</translation></message>
<message><source>Strength ({0}) at {1} % survival</source><translation>Resistenza ({0}) al {1} % di sopravvivenza</translation></message>
<message><source>Scatter index T_σ</source><translation>Indice di dispersione T_σ</translation></message>
<message><source>Failures</source><translation>Rotture</translation></message>
<message><source>Run-outs</source><translation>Run-out</translation></message>
<message><source>Slope, maximum likelihood with run-outs</source><translation>Pendenza, massima verosimiglianza con run-out</translation></message>
<message><source>Strength, maximum likelihood</source><translation>Resistenza, massima verosimiglianza</translation></message>
<message><source>Scatter index, maximum likelihood</source><translation>Indice di dispersione, massima verosimiglianza</translation></message>
<message><source>Stress at which half run out</source><translation>Tensione a cui metà sopravvive</translation></message>
<message><source>Only {0} tests failed, too few for a reliable slope and scatter.</source><translation>Solo {0} prove hanno ceduto, troppo poche per pendenza e dispersione affidabili.</translation></message>
<message><source>{0:,.0f} cycles lie outside the tested {1:,.0f} to {2:,.0f}, so the strength is extrapolated.</source><translation>{0:,.0f} cicli sono fuori dal campo provato, da {1:,.0f} a {2:,.0f}, quindi la resistenza è estrapolata.</translation></message>
<message><source>Failure</source><translation>Rottura</translation></message>
<message><source>Run-out</source><translation>Run-out</translation></message>
<message><source>{0} % survival</source><translation>{0} % di sopravvivenza</translation></message>
<message><source>Fatigue limit ({0})</source><translation>Limite di fatica ({0})</translation></message>
<message><source>Standard deviation (Dixon-Mood)</source><translation>Deviazione standard (Dixon-Mood)</translation></message>
<message><source>Staircase</source><translation>Staircase</translation></message>
<message><source>Test</source><translation>Prova</translation></message>
<message><source>Dixon</source><translation>Dixon</translation></message>
<message><source>S-N curve from tests</source><translation>Curva di Wöhler dalle prove</translation></message>
<message><source>log N on log S, with a log-normal scatter</source><translation>log N su log S, con dispersione log-normale</translation></message>
<message><source>Staircase test</source><translation>Prova staircase</translation></message>
<message><source>Dixon; Dixon and Mood; Hodges and Rosenblatt (Diani 3.1, 4.3)</source><translation>Dixon; Dixon e Mood; Hodges e Rosenblatt (Diani 3.1, 4.3)</translation></message>
<message><source>{0} has tests at several stress ratios, which lie on no one curve. Keep those of one ratio, or use the worksheet 'walker'. If a column only looks like a ratio or a mean, leave it out with 'columns'.</source><translation>{0} ha prove a più rapporti di ciclo, che non stanno su un’unica curva. Tenere quelle di un rapporto, o usare il foglio 'walker'. Se una colonna sembra soltanto un rapporto o una media, escluderla con 'columns'.</translation></message>
<message><source>Columns cycles, amplitude_mpa, and stress_ratio or mean_mpa. Without cycles: limits at one life.</source><translation>Colonne cycles, amplitude_mpa e stress_ratio o mean_mpa. Senza cycles: limiti a una sola durata.</translation></message>
<message><source>For Goodman and Gerber.</source><translation>Per Goodman e Gerber.</translation></message>
<message><source>True fracture strength</source><translation>Tensione vera di rottura</translation></message>
<message><source>For Morrow.</source><translation>Per Morrow.</translation></message>
<message><source>Columns cycles, strain_amplitude, amplitude_mpa and optionally mean_mpa.</source><translation>Colonne cycles, strain_amplitude, amplitude_mpa e facoltativamente mean_mpa.</translation></message>
<message><source>Least plastic strain</source><translation>Deformazione plastica minima</translation></message>
<message><source>Smaller ones are mostly scatter.</source><translation>Quelle minori sono per lo più dispersione.</translation></message>
<message><source>Walker's exponent γ</source><translation>Esponente di Walker γ</translation></message>
<message><source>Walker's fit</source><translation>Interpolazione di Walker</translation></message>
<message><source>Equivalent amplitude [MPa]</source><translation>Ampiezza equivalente [MPa]</translation></message>
<message><source>Tests</source><translation>Prove</translation></message>
<message><source>Fit</source><translation>Interpolazione</translation></message>
<message><source>Only {0} tests, too few for three reliable constants.</source><translation>Solo {0} prove, troppo poche per tre costanti affidabili.</translation></message>
<message><source>Limit at R = −1</source><translation>Limite a R = −1</translation></message>
<message><source>The table has no cycles, so its rows were taken as fatigue limits at one life.</source><translation>La tabella non ha cicli, quindi le righe sono state prese come limiti di fatica a una sola durata.</translation></message>
<message><source>Mean stress [MPa]</source><translation>Tensione media [MPa]</translation></message>
<message><source>γ = {0:.2f} lies far outside the 0.4 to 0.8 that metals show. Check the tests.</source><translation>γ = {0:.2f} è molto fuori dal campo 0,4–0,8 dei metalli. Controllare le prove.</translation></message>
<message><source>Best model</source><translation>Modello migliore</translation></message>
<message><source>Ranking</source><translation>Classifica</translation></message>
<message><source>Model</source><translation>Modello</translation></message>
<message><source>Factor in life</source><translation>Fattore sulla durata</translation></message>
<message><source>Tests over the zero-mean curve</source><translation>Prove rispetto alla curva a media nulla</translation></message>
<message><source>Amplitude over that at zero mean</source><translation>Ampiezza su quella a media nulla</translation></message>
<message><source>Walker's exponent is fitted to these same tests, which flatters it.</source><translation>L’esponente di Walker è interpolato su queste stesse prove, il che lo favorisce.</translation></message>
<message><source>Give 'tensile_strength' and 'fracture_strength' to rank Goodman, Gerber and Morrow too.</source><translation>Indicare 'tensile_strength' e 'fracture_strength' per classificare anche Goodman, Gerber e Morrow.</translation></message>
<message><source>The mean stress hardly varies, so the curve holds for that mean only.</source><translation>La tensione media varia appena, quindi la curva vale solo per quella media.</translation></message>
<message><source>Strain-life curve</source><translation>Curva deformazione-durata</translation></message>
<message><source>Cycles at zero mean stress</source><translation>Cicli a tensione media nulla</translation></message>
<message><source>Elastic part</source><translation>Parte elastica</translation></message>
<message><source>Walker's exponent from tests</source><translation>Esponente di Walker dalle prove</translation></message>
<message><source>Ronchi 2.2</source><translation>Ronchi 2.2</translation></message>
<message><source>Mean stress models ranked</source><translation>Classifica dei modelli di tensione media</translation></message>
<message><source>Ronchi 2.4</source><translation>Ronchi 2.4</translation></message>
<message><source>Strain-life and cyclic curves from tests</source><translation>Curve deformazione-durata e ciclica dalle prove</translation></message>
<message><source>Ronchi 3.2</source><translation>Ronchi 3.2</translation></message>
<message><source>{0} has the highest strain. Give the strain's amplitude or range.</source><translation>{0} contiene la deformazione massima. Indicare l’ampiezza o il range della deformazione.</translation></message>
<message><source>All tests are run-outs, so they give no curve. Test at higher stresses.</source><translation>Tutte le prove sono run-out e non danno una curva. Provare a tensioni più alte.</translation></message>
<message><source>The ranking needs three or more tests at zero mean stress, and two or more at another.</source><translation>La classifica richiede almeno tre prove a media nulla e due a un’altra media.</translation></message>
<message><source>A strain amplitude of {0:g} is not plausible. If it is in per cent, put % in the header.</source><translation>Un’ampiezza di deformazione di {0:g} non è plausibile. Se è in percento, mettere % nell’intestazione.</translation></message>
<message><source>Only {0} tests have a plastic strain above {1:g}; the fit needs three.</source><translation>Solo {0} prove hanno una deformazione plastica sopra {1:g}; l’interpolazione ne richiede tre.</translation></message>
<message><source>0.3 if left out.</source><translation>0,3 se omesso.</translation></message>
<message><source>Plane stress</source><translation>Tensione piana</translation></message>
<message><source>Else plane strain.</source><translation>Altrimenti deformazione piana.</translation></message>
<message><source>NSIF range at the limit</source><translation>Range di NSIF al limite</translation></message>
<message><source>ΔK₁ in MPa·mm^(1 − λ), for the control radius.</source><translation>ΔK₁ in MPa·mm^(1 − λ), per il raggio di controllo.</translation></message>
<message><source>Plain fatigue range</source><translation>Range di fatica del provino liscio</translation></message>
<message><source>Δσ at the same life and stress ratio.</source><translation>Δσ alla stessa durata e allo stesso rapporto di ciclo.</translation></message>
<message><source>A point on the sharp edge; else the most stressed one.</source><translation>Un punto sullo spigolo vivo; altrimenti il più sollecitato.</translation></message>
<message><source>Radius</source><translation>Raggio</translation></message>
<message><source>Of the sector for the SED; else four elements.</source><translation>Del settore per la SED; altrimenti quattro elementi.</translation></message>
<message><source>Whose length is wanted. The study's load must be the specimen's fatigue limit.</source><translation>Di cui si cerca la lunghezza. Il carico dello studio deve essere il limite di fatica del provino.</translation></message>
<message><source>K₁ from the stress on the bisector</source><translation>K₁ dalla tensione sulla bisettrice</translation></message>
<message><source>The stress on the bisector does not follow Williams's slope, so K₁ from it is unreliable. Refine the mesh at the tip.</source><translation>La tensione sulla bisettrice non segue la pendenza di Williams, quindi il K₁ ricavato non è affidabile. Infittire la mesh all’apice.</translation></message>
<message><source>Opening stress on the bisector</source><translation>Tensione di apertura sulla bisettrice</translation></message>
<message><source>Mesh</source><translation>Mesh</translation></message>
<message><source>The mesh is too coarse to read K₁ from the stress on the bisector.</source><translation>La mesh è troppo grossolana per leggere K₁ dalla tensione sulla bisettrice.</translation></message>
<message><source>K₁ from the SED needs displacements and a linear, uniform material.</source><translation>K₁ dalla SED richiede gli spostamenti e un materiale lineare e uniforme.</translation></message>
<message><source>K₁ from the SED within {0:.3g} mm</source><translation>K₁ dalla SED entro {0:.3g} mm</translation></message>
<message><source>The elements at the tip are larger than the radius. Refine the mesh.</source><translation>Gli elementi all’apice sono più grandi del raggio. Infittire la mesh.</translation></message>
<message><source>At this angle sliding is singular too. K₁ from the SED counts all of the energy as opening.</source><translation>A questo angolo è singolare anche lo scorrimento. K₁ dalla SED conta tutta l’energia come apertura.</translation></message>
<message><source>It rests on estimates of {0}.</source><translation>Si basa su stime di {0}.</translation></message>
<message><source>Williams's constants and the control radius</source><translation>Costanti di Williams e raggio di controllo</translation></message>
<message><source>Zanetello 2.2, 2.3; Lazzarin and Zambardi</source><translation>Zanetello 2.2, 2.3; Lazzarin e Zambardi</translation></message>
<message><source>NSIF of a sharp edge, for the solved load</source><translation>NSIF di uno spigolo vivo, per il carico calcolato</translation></message>
<message><source>Gross and Mendelson; Zanetello 2.2</source><translation>Gross e Mendelson; Zanetello 2.2</translation></message>
<message><source>Material length from a notched specimen</source><translation>Lunghezza del materiale da un provino intagliato</translation></message>
<message><source>the length at which the safety factor is 1</source><translation>la lunghezza a cui il coefficiente di sicurezza è 1</translation></message>
<message><source>The model has no sharp re-entrant edge, so it has no NSIF.</source><translation>Il modello non ha spigoli vivi rientranti, quindi non ha un NSIF.</translation></message>
<message><source>A calibration needs a specimen of one material. Leave the [[body]] tables out.</source><translation>Una calibrazione richiede un provino di un solo materiale. Omettere le tabelle [[body]].</translation></message>
<message><source>Even the peak stress is borne under this load, so it gives no length. The load must be the notched specimen's fatigue limit.</source><translation>A questo carico è sopportata anche la tensione di picco, quindi non se ne ricava una lunghezza. Il carico deve essere il limite di fatica del provino intagliato.</translation></message>
<message><source>No length up to 8 mm explains this limit. Check the load and the plain fatigue limit.</source><translation>Nessuna lunghezza fino a 8 mm spiega questo limite. Controllare il carico e il limite di fatica del provino liscio.</translation></message>
<message><source>1 or yes is a failure</source><translation>1 o sì è una rottura</translation></message>
<message><source>1 or yes is a run-out</source><translation>1 o sì è un run-out</translation></message>
<message><source>as stated</source><translation>come dichiarato</translation></message>
<message><source>by the header</source><translation>dall’intestazione</translation></message>
<message><source>as the tests show</source><translation>come mostrano le prove</translation></message>
<message><source>suggests that {0}, and the tests show the opposite</source><translation>suggerisce che {0}, mentre le prove mostrano il contrario</translation></message>
<message><source>does not tell</source><translation>non lo dice</translation></message>
<message><source>failure or run-out, in words</source><translation>rottura o run-out, a parole</translation></message>
<message><source>; run-outs from {0:,.0f}</source><translation>; run-out da {0:,.0f}</translation></message>
<message><source>A test ended at exactly {0:,.0f} cycles, as if it was stopped, so those as long count as run-outs. Add a column 'result' to say otherwise.</source><translation>Una prova è terminata a esattamente {0:,.0f} cicli, come se fosse stata interrotta, quindi quelle così lunghe valgono come run-out. Aggiungere una colonna 'result' per dire altrimenti.</translation></message>
<message><source>The remarks in '{0}' mark {1} run-outs.</source><translation>Le note in '{0}' indicano {1} run-out.</translation></message>
<message><source>{0}: is 1 a failure or a run-out in '{1}'? The header {2}. Say it with 'meanings' (--meaning result={3}, or result={4}).</source><translation>{0}: in '{1}', 1 è una rottura o un run-out? L’intestazione {2}. Indicarlo con 'meanings' (--meaning result={3} o result={4}).</translation></message>
<message><source>{0}, line {1}: '{2}' is no outcome. Write X, 1 or failure; or O, 0 or run-out.</source><translation>{0}, riga {1}: '{2}' non è un esito. Scrivere X, 1 o failure; oppure O, 0 o run-out.</translation></message>
<message><source>{0}: does '{1}' mark run-outs? It sets the longest tests apart. Head it 'failed' or 'runout', choose it with 'columns' (--column result=NUMBER), or leave it out (--column result=0).</source><translation>{0}: '{1}' indica i run-out? Distingue le prove più lunghe. Intitolarla 'failed' o 'runout', sceglierla con 'columns' (--column result=NUMERO), oppure escluderla (--column result=0).</translation></message>
<message><source>Else the material's.</source><translation>Altrimenti quella del materiale.</translation></message>
<message><source>Yield strength</source><translation>Tensione di snervamento</translation></message>
<message><source>Of a hardened case, in place of the strengths.</source><translation>Di uno strato indurito, al posto delle resistenze.</translation></message>
<message><source>Optional: a profile measured after this process, to calibrate on.</source><translation>Facoltativo: un profilo misurato dopo questo processo, su cui tarare.</translation></message>
<message><source>Impacts</source><translation>Impatti</translation></message>
<message><source>One takes up to a minute, and a patch some minutes.</source><translation>Uno richiede fino a un minuto, una zona alcuni minuti.</translation></message>
<message><source>Fineness</source><translation>Finezza</translation></message>
<message><source>Elements in a dent's radius: 6 for one impact, 3.3 for a patch.</source><translation>Elementi nel raggio di un'impronta: 6 per un impatto, 3.3 per una zona.</translation></message>
<message><source>Keep files in</source><translation>Conserva i file in</translation></message>
<message><source>A folder, for the decks and their results.</source><translation>Una cartella per i file di input e i loro risultati.</translation></message>
<message><source>Stress at the surface</source><translation>Tensione in superficie</translation></message>
<message><source>Peak stress</source><translation>Tensione di picco</translation></message>
<message><source>Depth of the peak</source><translation>Profondità del picco</translation></message>
<message><source>Mean miss of the measured points</source><translation>Scarto medio dei punti misurati</translation></message>
<message><source>Share counted in a check</source><translation>Quota considerata nella verifica</translation></message>
<message><source>Uncertainty</source><translation>Incertezza</translation></message>
<message><source>Layer</source><translation>Strato</translation></message>
<message><source>Peak [MPa]</source><translation>Picco [MPa]</translation></message>
<message><source>Predicted residual stress</source><translation>Tensione residua prevista</translation></message>
<message><source>Measured</source><translation>Misurato</translation></message>
<message><source>This is predicted for a thick, flat piece, and not measured.</source><translation>È previsto per un pezzo spesso e piano, e non misurato.</translation></message>
<message><source>The dented surface</source><translation>La superficie improntata</translation></message>
<message><source>Height [µm]</source><translation>Altezza [µm]</translation></message>
<message><source>Stress along the surface [MPa]</source><translation>Tensione lungo la superficie [MPa]</translation></message>
<message><source>Residual stress below the dents</source><translation>Tensione residua sotto le impronte</translation></message>
<message><source>Height [mm]</source><translation>Altezza [mm]</translation></message>
<message><source>Energy balance</source><translation>Bilancio energetico</translation></message>
<message><source>Time [µs]</source><translation>Tempo [µs]</translation></message>
<message><source>Share of the shot's energy</source><translation>Quota dell'energia del pallino</translation></message>
<message><source>In the shot</source><translation>Nel pallino</translation></message>
<message><source>In the metal</source><translation>Nel metallo</translation></message>
<message><source>Change of the layer's force on the finest mesh</source><translation>Variazione della forza dello strato sulla mesh più fine</translation></message>
<message><source>Share of the energy left in the metal</source><translation>Quota di energia rimasta nel metallo</translation></message>
<message><source>Energy after the impact over that before</source><translation>Energia dopo l'urto su quella iniziale</translation></message>
<message><source>Closed form</source><translation>Forma chiusa</translation></message>
<message><source>Convergence with the mesh</source><translation>Convergenza con la mesh</translation></message>
<message><source>Simulated residual stress</source><translation>Tensione residua simulata</translation></message>
<message><source>Finest mesh</source><translation>Mesh più fine</translation></message>
<message><source>Coarser mesh</source><translation>Mesh più grossolana</translation></message>
<message><source>simulated with CalculiX from {0}</source><translation>simulato con CalculiX da {0}</translation></message>
<message><source>The simulation has not settled. Raise 'fineness'.</source><translation>La simulazione non è a convergenza. Aumentare 'fineness'.</translation></message>
<message><source>One impact gives the layer's depth, but only a rough stress. A patch gives both.</source><translation>Un urto dà la profondità dello strato, ma solo una tensione approssimata. Una zona di urti dà entrambe.</translation></message>
<message><source>The metal hardens evenly here, which overrates the compression. A check counts only a share of it.</source><translation>Qui il metallo incrudisce in modo isotropo, il che sopravvaluta la compressione. Una verifica ne conta solo una quota.</translation></message>
<message><source>The shot is rigid and strikes square on. Strain rate, heat and friction are left out.</source><translation>Il pallino è rigido e colpisce perpendicolarmente. Velocità di deformazione, calore e attrito sono trascurati.</translation></message>
<message><source>Layer from the process</source><translation>Strato dal processo</translation></message>
<message><source>Hertz, Li and Yao, with the Almen strip as a plate</source><translation>Hertz, Li e Yao, con la piastrina Almen come piastra</translation></message>
<message><source>Impact simulation</source><translation>Simulazione di impatto</translation></message>
<message><source>implicit dynamics, by CalculiX</source><translation>dinamica implicita, con CalculiX</translation></message>
<message><source>To calibrate on, a profile needs three depths, and must be measured until its compression fades.</source><translation>Per tarare, un profilo richiede tre profondità e va misurato finché la compressione svanisce.</translation></message>
<message><source>The measured profile is too unlike the predicted one. Check its units, and the process.</source><translation>Il profilo misurato è troppo diverso da quello previsto. Controllarne le unità e il processo.</translation></message>
<message><source>The simulation covers the surface once. Leave 'coverage' and 'second_almen' out.</source><translation>La simulazione copre la superficie una volta. Omettere 'coverage' e 'second_almen'.</translation></message>
<message><source>Cannot write into the folder {0}. Check 'keep_in'.</source><translation>Impossibile scrivere nella cartella {0}. Controllare 'keep_in'.</translation></message>
<message><source>Columns time and arc_height_mm, for four or more strips.</source><translation>Colonne time e arc_height_mm, per quattro o più piastrine.</translation></message>
<message><source>Specified intensity</source><translation>Intensità prescritta</translation></message>
<message><source>Such as 10-12A or 0.25-0.30 mm A.</source><translation>Ad esempio 10-12A o 0.25-0.30 mm A.</translation></message>
<message><source>Columns time and coverage, in per cent.</source><translation>Colonne time e coverage, in percento.</translation></message>
<message><source>One or two columns that name the treatment, then one with the value.</source><translation>Una o due colonne con il nome del trattamento, poi una con il valore.</translation></message>
<message><source>Columns limit_mpa, and peak_residual_mpa or subsurface_stress_mpa or both.</source><translation>Colonne limit_mpa, e peak_residual_mpa o subsurface_stress_mpa o entrambe.</translation></message>
<message><source>Specified</source><translation>Prescritta</translation></message>
<message><source>Thickness of the strip</source><translation>Spessore della piastrina</translation></message>
<message><source>Arc height specified</source><translation>Freccia prescritta</translation></message>
<message><source>The A strip serves from 0.1 to 0.6 mm. Use N below and C above.</source><translation>La piastrina A serve da 0,1 a 0,6 mm. Usare N al di sotto e C al di sopra.</translation></message>
<message><source>Intensity by the 10 % rule</source><translation>Intensità con la regola del 10 %</translation></message>
<message><source>Saturation time</source><translation>Tempo di saturazione</translation></message>
<message><source>Within the specification</source><translation>Entro la specifica</translation></message>
<message><source>The intensity lies outside {0}.</source><translation>L’intensità è fuori da {0}.</translation></message>
<message><source>Saturation curve</source><translation>Curva di saturazione</translation></message>
<message><source>Arc height [mm]</source><translation>Freccia [mm]</translation></message>
<message><source>Strips</source><translation>Piastrine</translation></message>
<message><source>Saturation</source><translation>Saturazione</translation></message>
<message><source>Coverage [%]</source><translation>Copertura [%]</translation></message>
<message><source>Readings</source><translation>Letture</translation></message>
<message><source>Time to 98 % (full coverage)</source><translation>Tempo per il 98 % (copertura totale)</translation></message>
<message><source>Coverage after one unit of time</source><translation>Copertura dopo un’unità di tempo</translation></message>
<message><source>A reading lies more than 8 points off the curve.</source><translation>Una lettura si scosta dalla curva di oltre 8 punti.</translation></message>
<message><source>Values by treatment</source><translation>Valori per trattamento</translation></message>
<message><source>Level of {0}</source><translation>Livello di {0}</translation></message>
<message><source>Analysis of variance</source><translation>Analisi della varianza</translation></message>
<message><source>Sum of squares</source><translation>Somma dei quadrati</translation></message>
<message><source>Degrees of freedom</source><translation>Gradi di libertà</translation></message>
<message><source>peak residual stress</source><translation>tensione residua di picco</translation></message>
<message><source>highest stress below the surface</source><translation>tensione massima sotto la superficie</translation></message>
<message><source>Limit on the {0}</source><translation>Limite sulla {0}</translation></message>
<message><source>Fatigue limit against the {0}</source><translation>Limite di fatica in funzione della {0}</translation></message>
<message><source>Fatigue limit [MPa]</source><translation>Limite di fatica [MPa]</translation></message>
<message><source>Series</source><translation>Serie</translation></message>
<message><source>The {0} explains little of the limits (R² = {1:.2f}).</source><translation>La {0} spiega poco i limiti (R² = {1:.2f}).</translation></message>
<message><source>Such a line holds for this part, material and range of treatments only.</source><translation>Una tale retta vale solo per questo pezzo, materiale e campo di trattamenti.</translation></message>
<message><source>Diani 1.1</source><translation>Diani 1.1</translation></message>
<message><source>Coverage against time</source><translation>Copertura nel tempo</translation></message>
<message><source>Diani 1.3</source><translation>Diani 1.3</translation></message>
<message><source>Analysis of variance between treatments</source><translation>Analisi della varianza tra trattamenti</translation></message>
<message><source>type II sums of squares</source><translation>somme dei quadrati di tipo II</translation></message>
<message><source>Fatigue limit against residual stress</source><translation>Limite di fatica in funzione della tensione residua</translation></message>
<message><source>Olmi, after Benedetti and Wang</source><translation>Olmi, secondo Benedetti e Wang</translation></message>
<message><source>{0} must have two or three columns, or 'columns' must choose first, second and value.</source><translation>{0} deve avere due o tre colonne, oppure 'columns' deve scegliere first, second e value.</translation></message>
<message><source>{0} needs a column 'peak_residual_mpa' or 'subsurface_stress_mpa'.</source><translation>{0} richiede una colonna 'peak_residual_mpa' o 'subsurface_stress_mpa'.</translation></message>
<message><source>Columns used of {0}</source><translation>Colonne usate di {0}</translation></message>
<message><source>This worksheet needs {0}.</source><translation>Questo foglio richiede {0}.</translation></message>
<message><source>Else the study's.</source><translation>Altrimenti quello dello studio.</translation></message>
<message><source>Medium</source><translation>Medie</translation></message>
<message><source>Else steel, or beads for a small fillet or a hard part.</source><translation>Altrimenti acciaio, o microsfere per un raccordo piccolo o un pezzo duro.</translation></message>
<message><source>200 is twice the time.</source><translation>200 è il doppio del tempo.</translation></message>
<message><source>Smallest fillet</source><translation>Raccordo più piccolo</translation></message>
<message><source>Else measured at the hot spots.</source><translation>Altrimenti misurato nei punti critici.</translation></message>
<message><source>Thinnest wall</source><translation>Parete più sottile</translation></message>
<message><source>Else measured where peening is needed.</source><translation>Altrimenti misurata dove serve la pallinatura.</translation></message>
<message><source>Fillet, wall or range allow no more</source><translation>Raccordo, parete o campo non consentono di più</translation></message>
<message><source>A crack starts below the layer</source><translation>Una cricca nasce sotto lo strato</translation></message>
<message><source>Roughness and tension outweigh more depth</source><translation>Rugosità e trazione annullano la maggiore profondità</translation></message>
<message><source>Best treatment</source><translation>Trattamento migliore</translation></message>
<message><source>Its safety factor</source><translation>Il suo coefficiente di sicurezza</translation></message>
<message><source>At worst</source><translation>Nel caso peggiore</translation></message>
<message><source>Why more does not help</source><translation>Perché di più non aiuta</translation></message>
<message><source>Standard treatments</source><translation>Trattamenti standard</translation></message>
<message><source>Safety factor against intensity</source><translation>Coefficiente di sicurezza in funzione dell'intensità</translation></message>
<message><source>Almen intensity, on strip A</source><translation>Intensità Almen, su piastrina A</translation></message>
<message><source>Predicted</source><translation>Previsto</translation></message>
<message><source>all over</source><translation>ovunque</translation></message>
<message><source>, hard</source><translation>, duri</translation></message>
<message><source>Shot peen {0}: shot {1}, intensity {2}, coverage {3:g} % min.</source><translation>Pallinare {0}: pallini {1}, intensità {2}, copertura min. {3:g} %</translation></message>
<message><source>{0} Peen holes and hidden faces with a lance.</source><translation>{0}. Pallinare fori e facce nascoste con una lancia.</translation></message>
<message><source>Note for the drawing</source><translation>Nota per il disegno</translation></message>
<message><source>Where peening is needed</source><translation>Dove serve la pallinatura</translation></message>
<message><source>Box [mm]</source><translation>Ingombro [mm]</translation></message>
<message><source>The layer is predicted. Have the supplier confirm it, and keep shot off fits and sealing faces.</source><translation>Lo strato è previsto. Farlo confermare dal fornitore, e proteggere accoppiamenti e superfici di tenuta.</translation></message>
<message><source>Trying the standard treatments</source><translation>Prova dei trattamenti standard</translation></message>
<message><source>Safety factor unpeened</source><translation>Coefficiente di sicurezza senza pallinatura</translation></message>
<message><source>Needs peening</source><translation>Richiede pallinatura</translation></message>
<message><source>A standard treatment is enough</source><translation>Basta un trattamento standard</translation></message>
<message><source>The treatments that the study has are left out, in the unpeened part too.</source><translation>I trattamenti dello studio sono esclusi, anche nel pezzo non pallinato.</translation></message>
<message><source>Peening cannot be counted on: no standard shot fits that fillet and wall. Make them larger.</source><translation>Non si può contare sulla pallinatura: nessun pallino standard è adatto a quel raccordo e a quella parete. Aumentarli.</translation></message>
<message><source>Peening cannot help: no treatment raises the safety factor. Change the shape, the load or the material.</source><translation>La pallinatura non aiuta: nessun trattamento aumenta il coefficiente di sicurezza. Cambiare forma, carico o materiale.</translation></message>
<message><source>Peening alone is not enough. Change the shape, the load or the material.</source><translation>La sola pallinatura non basta. Cambiare forma, carico o materiale.</translation></message>
<message><source>Peening may be enough, but not at the worst end of the prediction. Prove it by a measured profile or a test.</source><translation>La pallinatura può bastare, ma non all'estremo sfavorevole della previsione. Dimostrarlo con un profilo misurato o una prova.</translation></message>
<message><source>Design the treatment</source><translation>Progettare il trattamento</translation></message>
<message><source>the study's deciding checks, with predicted layers</source><translation>le verifiche decisive dello studio, con strati previsti</translation></message>
<message><source>Peening changes no static strength. Add a fatigue check that decides.</source><translation>La pallinatura non cambia la resistenza statica. Aggiungere una verifica a fatica decisiva.</translation></message>
<message><source>Nothing in this part is stressed, so there is nothing to peen.</source><translation>Nulla in questo pezzo è sollecitato, quindi non c'è nulla da pallinare.</translation></message>
<message><source>Each as a [[surface]]. Without any: the study's own and the presets.</source><translation>Ciascuno come una [[surface]]. Se nessuno: quelli dello studio e i predefiniti.</translation></message>
<message><source>As in the study</source><translation>Come nello studio</translation></message>
<message><source>Residual stress profiles</source><translation>Profili di tensione residua</translation></message>
<message><source>treatment {0}</source><translation>trattamento {0}</translation></message>
<message><source>Treatments, best first</source><translation>Trattamenti, dal migliore</translation></message>
<message><source>Gain [%]</source><translation>Guadagno [%]</translation></message>
<message><source>At the surface</source><translation>In superficie</translation></message>
<message><source>Below the layer</source><translation>Sotto lo strato</translation></message>
<message><source>Each preset was measured on the steel in its name; on another the same treatment gives another profile.</source><translation>Ogni predefinito è stato misurato sull’acciaio nel suo nome; su un altro lo stesso trattamento dà un altro profilo.</translation></message>
<message><source>This ranks the treatments. Run the chosen one as a check for its warnings on yield, relaxation and the mesh.</source><translation>Questo ordina i trattamenti. Eseguire quello scelto come verifica per i suoi avvisi su snervamento, rilassamento e mesh.</translation></message>
<message><source>Where the unpeened part falls short</source><translation>Dove il pezzo non pallinato non basta</translation></message>
<message><source>No peening up to {0:.0f} MPa and {1} mm deep reaches a safety factor of {2:g}. Change the shape, the load or the material.</source><translation>Nessuna pallinatura fino a {0:.0f} MPa e {1} mm di profondità raggiunge un coefficiente di sicurezza di {2:g}. Cambiare forma, carico o materiale.</translation></message>
<message><source>Least depth of the layer</source><translation>Profondità minima dello strato</translation></message>
<message><source>Least compression, at any depth</source><translation>Compressione minima, a qualsiasi profondità</translation></message>
<message><source>Layers that would do</source><translation>Strati sufficienti</translation></message>
<message><source>Compression [MPa]</source><translation>Compressione [MPa]</translation></message>
<message><source>Least compression for each depth</source><translation>Compressione minima per ogni profondità</translation></message>
<message><source>Depth of the layer [mm]</source><translation>Profondità dello strato [mm]</translation></message>
<message><source>Just enough</source><translation>Appena sufficiente</translation></message>
<message><source>Each layer is a sketch: constant to half its depth, then falling to zero, with the study's roughness. Confirm with a measured profile.</source><translation>Ogni strato è uno schizzo: costante fino a metà profondità, poi decrescente a zero, con la rugosità dello studio. Confermare con un profilo misurato.</translation></message>
<message><source>Treatments compared</source><translation>Trattamenti a confronto</translation></message>
<message><source>the study's first check, and the check below the layer</source><translation>la prima verifica dello studio e la verifica sotto lo strato</translation></message>
<message><source>Where and how much to peen</source><translation>Dove e quanto pallinare</translation></message>
<message><source>area {0}</source><translation>area {0}</translation></message>
<message><source>{0} on a preload</source><translation>{0} su un precarico</translation></message>
<message><source>Its mesh would have {0:,} nodes, over the budget of {1:,}.</source><translation>La sua mesh avrebbe {0:,} nodi, oltre il limite di {1:,}.</translation></message>
<message><source>{0}, corrected for etching</source><translation>{0}, corretto per l’asportazione</translation></message>
<message><source>{0}, on the safe side</source><translation>{0}, a favore di sicurezza</translation></message>
<message><source>{0} has</source><translation>{0} ha</translation></message>
<message><source>{0} have</source><translation>{0} hanno</translation></message>
<message><source>{0} to {1}</source><translation>{0}–{1}</translation></message>
<message><source>{0} or {1}</source><translation>{0} o {1}</translation></message>
<message><source>{0} of {1:g} MPa</source><translation>{0} da {1:g} MPa</translation></message>
<message><source>{0} = {1:.3g} mm</source><translation>{0} = {1:.3g} mm</translation></message>
<message><source>estimated: {0}</source><translation>stimato: {0}</translation></message>
<message><source>lie within {0}</source><translation>stare nel campo {0}</translation></message>
<message><source>be finite</source><translation>essere finito</translation></message>
<message><source>{0} and be positive</source><translation>{0} ed essere positivo</translation></message>
<message><source>a whole number</source><translation>un numero intero</translation></message>
<message><source>a number</source><translation>un numero</translation></message>
<message><source>It needs the material's '{0}'.</source><translation>Serve '{0}' del materiale.</translation></message>
<message><source>It needs the material's '{0}', or {1} to estimate it.</source><translation>Serve '{0}' del materiale, oppure {1} per stimarlo.</translation></message>
<message><source>The mesh</source><translation>La mesh</translation></message>
<message><source>The shape or placement of '{0}'</source><translation>La forma o la posizione di '{0}'</translation></message>
<message><source>The solver's settings</source><translation>La configurazione del solutore</translation></message>
<message><source>A support</source><translation>Un vincolo</translation></message>
<message><source>A material</source><translation>Un materiale</translation></message>
<message><source>A load or a support</source><translation>Un carico o un vincolo</translation></message>
<message><source>given</source><translation>indicato</translation></message>
<message><source>assumed</source><translation>assunto</translation></message>
<message><source>the FEM material</source><translation>il materiale FEM</translation></message>
<message><source>plasticity</source><translation>plasticità</translation></message>
<message><source>creep</source><translation>scorrimento viscoso</translation></message>
<message><source>hyperelasticity</source><translation>iperelasticità</translation></message>
<message><source>contact</source><translation>contatto</translation></message>
<message><source>a plastic material</source><translation>un materiale plastico</translation></message>
<message><source>normal</source><translation>normale</translation></message>
<message><source>shear</source><translation>taglio</translation></message>
<message><source>zero</source><translation>zero</translation></message>
<message><source>Solved</source><translation>Calcolato</translation></message>
<message><source>Solving</source><translation>Calcolo in corso</translation></message>
<message><source>No.</source><translation>N.</translation></message>
<message><source>Rz [µm]</source><translation>Rz [µm]</translation></message>
<message><source>as it is</source><translation>così com'è</translation></message>
<message><source>times {0}</source><translation>per {0}</translation></message>
<message><source>cycles</source><translation>cicli</translation></message>
<message><source>reversals</source><translation>inversioni</translation></message>
<message><source>halved to cycles</source><translation>dimezzate in cicli</translation></message>
<message><source>the decimal logarithm of cycles</source><translation>il logaritmo decimale dei cicli</translation></message>
<message><source>Column</source><translation>Colonna</translation></message>
<message><source>Read as</source><translation>Letta come</translation></message>
<message><source>Stress</source><translation>Tensione</translation></message>
<message><source>Stress at 0°</source><translation>Tensione a 0°</translation></message>
<message><source>Stress at 90°</source><translation>Tensione a 90°</translation></message>
<message><source>Max</source><translation>Massimo</translation></message>
<message><source>Min</source><translation>Minimo</translation></message>
<message><source>✔ PASS</source><translation>✔ VERIFICATO</translation></message>
<message><source>✘ FAIL</source><translation>✘ NON VERIFICATO</translation></message>
<message><source>? UNPROVEN</source><translation>? NON DIMOSTRATO</translation></message>
<message><source>R_p, for yielding and relaxation.</source><translation>R_p, per snervamento e rilassamento.</translation></message>
<message><source>Axial amplitude (half the range) at R = 0.</source><translation>Ampiezza assiale (metà del range) a R = 0.</translation></message>
<message><source>Amplitude of a plain specimen at R = −1.</source><translation>Ampiezza di un provino liscio a R = −1.</translation></message>
<message><source>Torsion limit</source><translation>Limite a torsione</translation></message>
<message><source>Shear amplitude at R = −1.</source><translation>Ampiezza tangenziale a R = −1.</translation></message>
<message><source>For Morrow's mean stress model.</source><translation>Per il modello di tensione media di Morrow.</translation></message>
<message><source>N_D, the life at which the fatigue limits hold.</source><translation>N_D, la durata a cui valgono i limiti di fatica.</translation></message>
<message><source>Basquin coefficient</source><translation>Coefficiente di Basquin</translation></message>
<message><source>Basquin exponent</source><translation>Esponente di Basquin</translation></message>
<message><source>Zero-mean coefficient</source><translation>Coefficiente a media nulla</translation></message>
<message><source>σ′f from tests at zero mean alone, where the above is Walker's fit.</source><translation>σ′f dalle sole prove a media nulla, se il precedente è l’interpolazione di Walker.</translation></message>
<message><source>Zero-mean exponent</source><translation>Esponente a media nulla</translation></message>
<message><source>b of that fit.</source><translation>b di quell’interpolazione.</translation></message>
<message><source>Short-life coefficient</source><translation>Coefficiente a breve durata</translation></message>
<message><source>σ′f of aluminium's second slope.</source><translation>σ′f della seconda pendenza dell’alluminio.</translation></message>
<message><source>Short-life exponent</source><translation>Esponente a breve durata</translation></message>
<message><source>b of that slope.</source><translation>b di quella pendenza.</translation></message>
<message><source>Shortest test</source><translation>Prova più breve</translation></message>
<message><source>Lives below it get a warning.</source><translation>Le durate inferiori ricevono un avviso.</translation></message>
<message><source>Longest test</source><translation>Prova più lunga</translation></message>
<message><source>Lives above it get a warning.</source><translation>Le durate superiori ricevono un avviso.</translation></message>
<message><source>Ductility exponent</source><translation>Esponente di duttilità</translation></message>
<message><source>Cyclic strength</source><translation>Resistenza ciclica</translation></message>
<message><source>H′ of Ramberg and Osgood.</source><translation>H′ di Ramberg e Osgood.</translation></message>
<message><source>Without one: the whole free surface.</source><translation>Se omessa: l’intera superficie libera.</translation></message>
<message><source>Case</source><translation>Caso</translation></message>
<message><source>A .frd, or a VTK file or set (.vtu, .vtk, .pvtu, .vtm, .pvd).</source><translation>Un .frd, o un file o insieme VTK (.vtu, .vtk, .pvtu, .vtm, .pvd).</translation></message>
<message><source>See 'step_numbers'; else the last with stresses.</source><translation>Vedere 'step_numbers'; altrimenti l’ultimo con tensioni.</translation></message>
<message><source>Boundary</source><translation>Contorno</translation></message>
<message><source>Overrides what was detected.</source><translation>Sostituisce quanto riconosciuto.</translation></message>
<message><source>Roughness and peening.</source><translation>Rugosità e pallinatura.</translation></message>
<message><source>Check</source><translation>Verifica</translation></message>
<message><source>Without any: recommended, fkm-local, eichlseder, tcd-line.</source><translation>Se nessuna: recommended, fkm-local, eichlseder, tcd-line.</translation></message>
<message><source>Body</source><translation>Corpo</translation></message>
<message><source>Bodies of other materials.</source><translation>Corpi di altri materiali.</translation></message>
<message><source>Ignore</source><translation>Ignora</translation></message>
<message><source>Places that are left out, each for a reason.</source><translation>Punti tralasciati, ciascuno per un motivo.</translation></message>
<message><source>Worksheet</source><translation>Foglio di calcolo</translation></message>
<message><source>Hand calculations and fits for the report.</source><translation>Calcoli manuali e interpolazioni per la relazione.</translation></message>
<message><source>The body; `material = 2` picks it by the solver's material number.</source><translation>Il corpo; `material = 2` lo sceglie per numero di materiale del solutore.</translation></message>
<message><source>Faces count when all their nodes lie in it.</source><translation>Le facce contano se tutti i loro nodi vi ricadono.</translation></message>
<message><source>No check assesses these nodes.</source><translation>Nessuna verifica valuta questi nodi.</translation></message>
<message><source>Its name or number.</source><translation>Il suo nome o numero.</translation></message>
<message><source>Else the result's.</source><translation>Altrimenti quello del risultato.</translation></message>
<message><source>Who made the check.</source><translation>Chi ha eseguito la verifica.</translation></message>
<message><source>The author's.</source><translation>Quella dell’autore.</translation></message>
<message><source>Of the part or of the report.</source><translation>Del pezzo o della relazione.</translation></message>
<message><source>Else the day on which the report is written.</source><translation>Altrimenti il giorno in cui la relazione è redatta.</translation></message>
<message><source>Only these nodes or edges are assessed.</source><translation>Sono valutati solo questi nodi o spigoli.</translation></message>
<message><source>The turns of the part, or cycles of the other loads, while the history runs once.</source><translation>I giri del pezzo, o i cicli degli altri carichi, mentre la storia scorre una volta.</translation></message>
<message><source>Treatments</source><translation>Trattamenti</translation></message>
<message><source>TCD point</source><translation>TCD punto</translation></message>
<message><source>TCD line</source><translation>TCD linea</translation></message>
<message><source>TCD area</source><translation>TCD area</translation></message>
<message><source>TCD volume</source><translation>TCD volume</translation></message>
<message><source>Alternating</source><translation>Alternato</translation></message>
<message><source>Attachment</source><translation>Attacco</translation></message>
<message><source>Axisymmetric</source><translation>Assialsimmetrico</translation></message>
<message><source>Bending</source><translation>Flessione</translation></message>
<message><source>Butt</source><translation>Di testa</translation></message>
<message><source>Carbonitriding</source><translation>Carbonitrurazione</translation></message>
<message><source>ccx2paraview</source><translation>ccx2paraview</translation></message>
<message><source>Ductile</source><translation>Duttile</translation></message>
<message><source>Elementary</source><translation>Elementare</translation></message>
<message><source>Full penetration</source><translation>A piena penetrazione</translation></message>
<message><source>Geometry</source><translation>Geometria</translation></message>
<message><source>Gerber</source><translation>Gerber</translation></message>
<message><source>Goodman</source><translation>Goodman</translation></message>
<message><source>Group</source><translation>Gruppo</translation></message>
<message><source>Haibach</source><translation>Haibach</translation></message>
<message><source>In psi</source><translation>Pollici, psi</translation></message>
<message><source>Limits</source><translation>Dai limiti</translation></message>
<message><source>Line</source><translation>Linea</translation></message>
<message><source>Linear</source><translation>Lineare</translation></message>
<message><source>Listed</source><translation>Come elencati</translation></message>
<message><source>Load carrying fillet</source><translation>Cordone d'angolo portante</translation></message>
<message><source>Marin</source><translation>Marin</translation></message>
<message><source>Moderate</source><translation>Moderate</translation></message>
<message><source>Morrow</source><translation>Morrow</translation></message>
<message><source>Original</source><translation>Originale</translation></message>
<message><source>Plane strain</source><translation>Deformazione piana</translation></message>
<message><source>Point</source><translation>Punto</translation></message>
<message><source>Premium</source><translation>Alta qualità</translation></message>
<message><source>Pulsating</source><translation>Pulsante</translation></message>
<message><source>Quenched and tempered</source><translation>Bonificato</translation></message>
<message><source>Root</source><translation>Radice</translation></message>
<message><source>Rotating</source><translation>Rotante</translation></message>
<message><source>Severe</source><translation>Gravi</translation></message>
<message><source>Sines</source><translation>Sines</translation></message>
<message><source>Sixth edition</source><translation>6ª edizione</translation></message>
<message><source>Solver</source><translation>Solutore</translation></message>
<message><source>Steady</source><translation>Costante</translation></message>
<message><source>Stieler</source><translation>Stieler</translation></message>
<message><source>Structural</source><translation>Da costruzione</translation></message>
<message><source>Tested</source><translation>Controllato</translation></message>
<message><source>Torque</source><translation>Coppia</translation></message>
<message><source>Uniaxial</source><translation>Monoassiale</translation></message>
<message><source>Untested</source><translation>Non controllato</translation></message>
<message><source>Walker</source><translation>Walker</translation></message>
<message><source>Wall</source><translation>Parete</translation></message>
</context></TS>
