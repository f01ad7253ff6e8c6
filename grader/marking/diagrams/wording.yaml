# What is said of a drawn diagram. It points to the place, and gives no value away.
place.left: {de: links, en: left}
place.right: {de: rechts, en: right}
place.bottom: {de: unten, en: bottom}
place.top: {de: oben, en: top}
pictures: {de: "Bilder: {}", en: "pictures: {}"}
more: {de: Dazu kommen weitere Fehler., en: There are more faults.}

fault.hinge:
  de: "M, {members} ({place}): ein Moment im Gelenk. Ein Gelenk überträgt keines."
  en: "M, {members} ({place}): a moment at a hinge. A hinge carries none."
fault.free_end:
  de: "M, {members} ({place}): ein Moment am freien Ende. Wie im Gelenk ist es dort null."
  en: "M, {members} ({place}): a moment at a free end. As at a hinge, it is zero there."
fault.straight:
  de: "M, {members}: eine Gerade unter einer Streckenlast. Dort ist M eine Parabel."
  en: "M, {members}: a straight line under a distributed load. M is a parabola there."
fault.curved:
  de: "{force}, {members}: gekrümmt, doch keine Last auf dem Stab krümmt diesen Verlauf."
  en: "{force}, {members}: curved, but no load on the member curves this diagram."
fault.bulge:
  de: "M, {members}: Die Parabel wölbt sich zur falschen Seite. Sie hängt in Richtung der Last durch."
  en: "M, {members}: the parabola bulges to the wrong side. It sags the way the load pushes."
fault.side:
  de: "M, {members}: auf der falschen Seite. M wird auf der Zugseite angetragen."
  en: "M, {members}: on the wrong side. M is drawn on the tension side."
fault.sign.N:
  de: "N, {members}: Zug und Druck sind vertauscht, gemessen an Ihren übrigen Stäben."
  en: "N, {members}: tension and compression are exchanged, going by your other members."
fault.sign.V:
  de: "V, {members}: Das Vorzeichen passt nicht zu dem Ihrer übrigen Stäbe."
  en: "V, {members}: the sign does not agree with that of your other members."
fault.constant:
  de: "{force}, {members}: konstant unter einer Streckenlast. Dort ändert sich {force} linear."
  en: "{force}, {members}: constant under a distributed load. {force} changes linearly there."
fault.varying:
  de: "{force}, {members}: veränderlich, doch keine Last auf dem Stab ändert {force}."
  en: "{force}, {members}: varies, but no load on the member changes {force}."
fault.missing:
  de: "{force}, {members}: Hier fehlt der Verlauf."
  en: "{force}, {members}: the diagram is missing here."
fault.spurious:
  de: "{force}, {members}: Dieser Stab erhält kein {force}."
  en: "{force}, {members}: this member carries no {force}."
fault.slope:
  de: "V, {members}: V ist nicht die Steigung Ihres M."
  en: "V, {members}: V is not the slope of your M."
fault.joint.M:
  de: "Knoten zwischen {members}: Die Momente sind nicht im Gleichgewicht."
  en: "Joint of {members}: the moments are out of balance."
fault.joint.N:
  de: "Knoten zwischen {members}: N, V und die Lasten sind nicht im Gleichgewicht."
  en: "Joint of {members}: N, V and the loads are out of balance."
fault.end:
  de: "{force}, {members}: Am Stabende ist {force} nicht im Gleichgewicht mit Last und Lager."
  en: "{force}, {members}: at the member's end, {force} is out of balance with load and support."
fault.size:
  de: "{force}, {members}: Die Größe folgt weder aus den Angaben noch aus Ihren Kräften."
  en: "{force}, {members}: the size follows neither from the givens nor from your forces."
fault.undrawn:
  de: "{force} ist nicht gezeichnet."
  en: "{force} is not drawn."
fault.unreadable:
  de: "{force}, {members}: Eine Ordinate ist keine lesbare Zahl."
  en: "{force}, {members}: an ordinate is no readable number."
