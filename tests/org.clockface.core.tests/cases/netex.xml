<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up. One tram line from Mühle over Park to Zoo, with each way of stating days and times once. -->
<PublicationDelivery xmlns="http://www.netex.org.uk/netex" xmlns:gml="http://www.opengis.net/gml/3.2">
  <dataObjects><GeneralFrame id="frame"><members>
    <StopPlace id="mill"><Name>Mühle</Name><quays><QuayRef ref="q1"/></quays></StopPlace>
    <Quay id="q1"><Centroid><Location><Longitude>5</Longitude><Latitude>45</Latitude></Location></Centroid></Quay>
    <ScheduledStopPoint id="a"><Name>Mühle 1</Name></ScheduledStopPoint>
    <ScheduledStopPoint id="b"><Name>Park</Name><Location><gml:pos>45.005 5</gml:pos></Location></ScheduledStopPoint>
    <ScheduledStopPoint id="c"><Name>Zoo</Name><Location><Longitude>5</Longitude><Latitude>45.01</Latitude></Location></ScheduledStopPoint>
    <PassengerStopAssignment id="p" order="1"><ScheduledStopPointRef ref="a"/><QuayRef ref="q1"/></PassengerStopAssignment>
    <ServiceLink id="ab"><Distance>700</Distance><FromPointRef ref="a"/><ToPointRef ref="b"/></ServiceLink>
    <Line id="line"><Name>Zoo line</Name><TransportMode>tram</TransportMode><PublicCode>7</PublicCode></Line>
    <Route id="route"><LineRef ref="line"/><DirectionType>outbound</DirectionType></Route>
    <DestinationDisplay id="sign"><FrontText>To the zoo</FrontText></DestinationDisplay>
    <ServiceJourneyPattern id="pattern">
      <RouteRef ref="route"/><DestinationDisplayRef ref="sign"/>
      <pointsInSequence>
        <StopPointInJourneyPattern id="p2" order="2"><ScheduledStopPointRef ref="b"/></StopPointInJourneyPattern>
        <StopPointInJourneyPattern id="p1" order="1"><ScheduledStopPointRef ref="a"/></StopPointInJourneyPattern>
        <StopPointInJourneyPattern id="p3" order="3"><ScheduledStopPointRef ref="c"/></StopPointInJourneyPattern>
      </pointsInSequence>
    </ServiceJourneyPattern>
    <DayType id="work"><properties><PropertyOfDay><DaysOfWeek>Weekdays</DaysOfWeek></PropertyOfDay></properties></DayType>
    <DayType id="bits"/>
    <OperatingDay id="sunday"><CalendarDate>2026-01-11</CalendarDate></OperatingDay>
    <OperatingPeriod id="week"><FromDate>2026-01-05T00:00:00</FromDate><ToOperatingDayRef ref="sunday"/></OperatingPeriod>
    <UicOperatingPeriod id="uic"><FromDate>2026-01-05T00:00:00</FromDate><ValidDayBits>0100010</ValidDayBits></UicOperatingPeriod>
    <DayTypeAssignment id="d" order="1"><Date>2026-01-06</Date><DayTypeRef ref="work"/><isAvailable>false</isAvailable></DayTypeAssignment>
    <DayTypeAssignment id="d" order="2"><OperatingPeriodRef ref="week"/><DayTypeRef ref="work"/></DayTypeAssignment>
    <DayTypeAssignment id="e" order="1"><OperatingPeriodRef ref="uic"/><DayTypeRef ref="bits"/></DayTypeAssignment>
    <ServiceJourney id="night">
      <dayTypes><DayTypeRef ref="work"/></dayTypes><JourneyPatternRef ref="pattern"/>
      <passingTimes>
        <TimetabledPassingTime><StopPointInJourneyPatternRef ref="p1"/><DepartureTime>23:58:00</DepartureTime></TimetabledPassingTime>
        <TimetabledPassingTime><StopPointInJourneyPatternRef ref="p2"/><DepartureTime>00:00:00</DepartureTime><DepartureDayOffset>1</DepartureDayOffset></TimetabledPassingTime>
        <TimetabledPassingTime><StopPointInJourneyPatternRef ref="p3"/><ArrivalTime>00:02:00</ArrivalTime><ArrivalDayOffset>1</ArrivalDayOffset></TimetabledPassingTime>
      </passingTimes>
    </ServiceJourney>
    <TemplateServiceJourney id="often">
      <dayTypes><DayTypeRef ref="bits"/></dayTypes><JourneyPatternRef ref="pattern"/>
      <passingTimes>
        <TimetabledPassingTime><DepartureTime>08:00:00</DepartureTime></TimetabledPassingTime>
        <TimetabledPassingTime><DepartureTime>08:02:00</DepartureTime></TimetabledPassingTime>
        <TimetabledPassingTime><ArrivalTime>08:05:00</ArrivalTime></TimetabledPassingTime>
      </passingTimes>
      <frequencyGroups><HeadwayJourneyGroup id="h">
        <FirstDepartureTime>08:00:00</FirstDepartureTime><LastDepartureTime>08:20:00</LastDepartureTime><ScheduledHeadwayInterval>PT20M</ScheduledHeadwayInterval>
      </HeadwayJourneyGroup></frequencyGroups>
    </TemplateServiceJourney>
    <ServiceJourney id="dated">
      <LineRef ref="line"/>
      <calls>
        <Call order="1"><ScheduledStopPointRef ref="c"/><Departure><Time>10:00:00</Time></Departure></Call>
        <Call order="2"><ScheduledStopPointRef ref="b"/><Arrival><Time>10:02:00</Time></Arrival></Call>
      </calls>
    </ServiceJourney>
    <DatedServiceJourney id="once"><ServiceJourneyRef ref="dated"/><OperatingDayRef ref="sunday"/></DatedServiceJourney>
  </members></GeneralFrame></dataObjects>
</PublicationDelivery>
