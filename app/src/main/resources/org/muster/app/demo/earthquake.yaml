# A made-up earthquake: every unit, place and frequency is invented. Script.java says what the keys mean.
id: san-telmo
form: sci-mx
name: Sismo de San Telmo del Valle
number: PC-0912
timeZone: America/Mexico_City

channels:
  comando: {channelNumber: "1", name: Puesto de Comando, function: Comando, assignment: Todos, rxFrequency: "155.475", txFrequency: "155.475", mode: A}
  rescate: {channelNumber: "2", name: Rama 1, function: Táctica, assignment: Rescate, rxFrequency: "154.325", txFrequency: "154.325", mode: A}
  apoyo: {channelNumber: "5", name: Rama 2, function: Apoyo, assignment: Evaluación y atención médica, rxFrequency: "153.875", txFrequency: "153.875", mode: A}

periods:
  - id: dia-2
    name: Día 2
    objectives: |-
      1. Proteger al personal de respuesta y a la población ante las réplicas.
      2. Localizar y rescatar a las personas atrapadas en el edificio Los Laureles y en el mercado.
      3. Evaluar el hospital, las escuelas y los refugios temporales antes de las 1400.
      4. Atender y trasladar a todos los lesionados.
    facts:
      personnel:
        osc: {post: chief, name: Dale Whitaker, contact: 951-555-0101}
        branch-1: {post: director, branch: "1", name: Cmdte. Héctor Villaseñor, contact: 951-555-0102}
        branch-2: {post: director, branch: "2", name: Rocío Santiago, contact: 951-555-0103}
      paragraphs:
        replicas: {title: Réplicas, text: "Tras cada réplica, salga de la estructura, pase lista y repórtese al Puesto de Comando."}
      communications:
        comando: {channel: comando}
        medica: {name: Unidad Médica, function: Emergencia, primary: Canal de comando o 951-555-0100, emergency: "true"}
    planning:
      - by: RESL
        lists: [div-a]
        create: {branch: "1", division: A}
        personnel: {supervisor: [Lee Tanaka, 951-555-0104]}
        assign: {C-1: Hidalgo y Morelos a las 0600, C-3: Primer rastreo a las 0630, E-1: Entra por la calle Morelos, E-2: Espera fuera del cordón}
        work: Continuar la búsqueda en el edificio Los Laureles, donde faltan seis personas. Abrir acceso desde la azotea hacia el cubo de la escalera. Guardar silencio total cinco minutos cada hora para la escucha.
      - by: RESL
        lists: [div-b]
        create: {branch: "1", division: B}
        personnel: {supervisor: [Cmdte. Verónica Solís, 951-555-0105]}
        assign: {C-2: Puerta norte del mercado a las 0600, C-6: Lleva polines y puntales, E-4: Mantiene una línea cargada}
        work: Apuntalar la nave norte del Mercado Juárez y revisar los locales 1 al 40. Cerrar y retirar los cilindros de gas de las fondas antes de hacer cualquier corte.
      - by: PLANNER
        lists: [evaluacion]
        create: {branch: "2", group: Evaluación de Daños}
        personnel: {supervisor: [Ing. Mónica Arreguín, 951-555-0106]}
        assign: {C-4: Hospital General a las 0700, C-5: Primaria Niños Héroes a las 0700}
        work: Evaluar el Hospital General, las cuatro escuelas del centro y los dos refugios temporales. Colocar en cada acceso el aviso verde, amarillo o rojo. Entregar las cédulas a la Unidad de Situación a las 1400.
        hazards: Revisar primero desde afuera. No entrar a inmuebles inclinados o con columnas dañadas. Caminar por el centro de la calle, lejos de bardas y cornisas.
      - by: PLANNER
        lists: [medico]
        create: {branch: "2", group: Atención Médica}
        personnel: {supervisor: [Dr. Ulises Carreño, 951-555-0107]}
        assign: {C-7: Unidad Deportiva a las 0600, E-3: Traslados al Hospital Regional}
        work: Operar el área de concentración de víctimas en la Unidad Deportiva. Clasificar, estabilizar y trasladar a los lesionados, y registrar el destino de cada uno.
        hazards: El puente de la avenida Reforma está cerrado; los traslados van por el libramiento. Instalar las carpas lejos de las gradas y de los postes.
      - {by: SOFR, lists: [div-a, div-b], hazards: "Se esperan réplicas. Tres silbatazos cortos: evacuar al punto de reunión en la plaza. Uno largo: alto y silencio. Medir gases antes de entrar a un hueco, y relevar a las cuadrillas cada 30 minutos."}
      - {by: COML, lists: [div-a, div-b], channels: [rescate]}
      - {by: COML, lists: [evaluacion, medico], channels: [apoyo]}
      - {by: RESL, lists: &all [div-a, div-b, evaluacion, medico], sign: submit}
      - {by: OSC, lists: *all, sign: initial}
      - {by: IC, lists: [div-a, div-b, evaluacion], sign: approve}
      - {by: DEPUTY_IC, lists: [medico], sign: approveForAbsentCommander}

  - id: dia-3
    name: Día 3
    objectives: |-
      1. Proteger al personal de respuesta y a la población ante las réplicas.
      2. Concluir la búsqueda en el edificio Los Laureles.
      3. Evaluar las viviendas de los barrios La Merced y El Calvario.
    planning:
      - {by: OSC, lists: [evaluacion], work: "Evaluar casa por casa los barrios La Merced y El Calvario, empezando por las de adobe. Dirigir a los refugios a las familias con aviso rojo."}
      - {by: RESL, lists: [evaluacion, medico], sign: submit}
