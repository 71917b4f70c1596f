<?xml version="1.0" encoding="UTF-8"?>
<!-- First fit, then late acceptance over changes and swaps, without the checks of other modes. -->
<solver xmlns="https://timefold.ai/xsd/solver">
  <environmentMode>NO_ASSERT</environmentMode>
</solver>
