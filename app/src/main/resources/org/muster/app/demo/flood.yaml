# A made-up flood: every unit, place and frequency is invented. Script.java says what the keys mean.
id: rio-das-garcas
form: sci-br
name: Enchente do Rio das Garças
number: DC-0457
timeZone: America/Sao_Paulo

channels:
  comando: {channelNumber: "1", name: Posto de Comando, function: Comando, assignment: Todos, rxFrequency: "168,350", txFrequency: "168,350", mode: A}
  agua: {channelNumber: "3", name: Embarcações, function: Tático, assignment: Setor 1, rxFrequency: "168,550", txFrequency: "168,550", mode: A}
  terra: {channelNumber: "4", name: Equipes em terra, function: Tático, assignment: Setor 2, rxFrequency: "168,710", txFrequency: "168,710", mode: A}

periods:
  - id: dia-2
    name: Dia 2
    objectives: |-
      1. Garantir a segurança das equipes e da população.
      2. Retirar até as 1600 os moradores ilhados na Vila dos Pescadores e no bairro São Roque.
      3. Abrigar e cadastrar todos os desalojados, com água potável e alimentação.
      4. Manter aberto o acesso ao hospital pela Estrada do Moinho.
    facts:
      personnel:
        osc: {post: chief, name: Dale Whitaker, contact: (51) 99555-0101}
        branch-1: {post: director, branch: "1", name: Maj Álvaro Teixeira, contact: (51) 99555-0102}
        branch-2: {post: director, branch: "2", name: Cláudia Nogueira, contact: (51) 99555-0103}
      paragraphs:
        contato: {title: Saúde, text: Quem tiver ferimento em contato com a água da enchente deve procurar a Unidade Médica no mesmo turno.}
      communications:
        comando: {channel: comando}
        medica: {name: Unidade Médica, function: Emergência, primary: Canal de comando ou (51) 99555-0100, emergency: "true"}
    planning:
      - by: RESL
        lists: [div-a]
        create: {branch: "1", division: A}
        personnel: {supervisor: [Lee Tanaka, (51) 99555-0104]}
        assign: {E-1: Rampa da Rua da Balsa às 0630, E-2: Rampa da Rua da Balsa às 0630, C-1: Embarca nos botes, E-4: Aguarda no ponto de desembarque}
        work: Percorrer casa por casa a Vila dos Pescadores, da Rua da Balsa até o dique. Retirar primeiro acamados, idosos e crianças. Marcar as casas vistoriadas e anotar o endereço de quem se recusar a sair.
      - by: RESL
        lists: [div-b]
        create: {branch: "1", division: B}
        personnel: {supervisor: [Cap Renata Schütz, (51) 99555-0105]}
        assign: {E-3: Praça São Roque às 0630, E-5: Leva os moradores ao abrigo}
        work: Retirar as 32 famílias da parte baixa do bairro São Roque e levá-las ao Ginásio Municipal. Entregar água e remédios a quem permanecer nos andares altos.
      - by: PLANNER
        lists: [abrigos]
        create: {branch: "2", group: Abrigos}
        personnel: {supervisor: [Sônia Magalhães, (51) 99555-0106]}
        assign: {C-3: Ginásio Municipal às 0700, C-4: Ginásio Municipal às 0700, E-7: Abastece às 0800 e às 1500}
        work: Receber e cadastrar os desalojados no Ginásio Municipal, que comporta 280 pessoas. Informar a lotação ao Posto de Comando a cada três horas. Ao chegar a 240, abrir a Escola Santa Inês.
        hazards: Servir somente água do caminhão-pipa ou engarrafada. Encaminhar à Unidade Médica quem tiver febre, dor nas panturrilhas ou ferimento que teve contato com a água da enchente.
      - by: PLANNER
        lists: [vias]
        create: {branch: "2", group: Vias e Encostas}
        personnel: {supervisor: [Eng. Hélio Dutra, (51) 99555-0107]}
        assign: {C-2: Ponte do Moinho às 0700, E-6: Km 4 da Estrada do Moinho às 0700}
        work: Remover a barreira do km 4 da Estrada do Moinho e liberar uma faixa para ambulâncias. Vistoriar as cabeceiras da ponte e a encosta do Morro da Cruz.
        hazards: O solo está saturado. Manter um observador de olho na encosta; três silvos de apito significam abandonar a área. Suspender o trabalho se a chuva passar de 20 mm em uma hora.
      - {by: SOFR, lists: [div-a, div-b], hazards: "Colete e capacete são obrigatórios. Tratar toda fiação como energizada. Há cercas e carros submersos, então navegar devagar. Se o rio passar de 9,5 m na régua da ponte, todos retornam ao ponto de embarque."}
      - {by: COML, lists: [div-a, div-b], channels: [agua]}
      - {by: COML, lists: [abrigos, vias], channels: [terra]}
      - {by: RESL, lists: &all [div-a, div-b, abrigos, vias], sign: submit}
      - {by: PSC, lists: *all, sign: initial}
      - {by: IC, lists: *all, sign: approve}
    correcting:
      - {by: SOFR, lists: [div-b], addHazards: A passarela da Rua das Acácias CEDEU nesta madrugada. Não passar por baixo dela.}
      - {by: RESL, lists: [div-b], sign: submit}
      - {by: IC, lists: [div-b], sign: approve}

  - id: dia-3
    name: Dia 3
    objectives: |-
      1. Garantir a segurança das equipes e da população enquanto o rio baixa.
      2. Levar água e remédios a quem permaneceu em casa.
      3. Vistoriar as moradias antes de autorizar o retorno das famílias.
    planning:
      - {by: OSC, lists: [div-a], work: Voltar aos 11 endereços de quem se recusou a sair e entregar água e remédios. Verificar se há infiltração no dique.}
      - {by: RESL, lists: [div-a, abrigos], sign: submit}
