/**
 * The words by which a name tells its trade, in the singular. Firms of one name in different groups are taken for
 * different firms, so a word that several trades use stands in each of their groups.
 */
export const TRADE_WORDS = {
  exterior: `roof roofing roofer rooftop reroof shingle siding gutter guttering seamless soffit exterior window
    skylight metal sheetmetal sheet slate flat coating storm hail`,
  plumbing: `plumbing plumber plumb drain sewer rooter septic cesspool pipe piping repipe backflow leak detection
    heater heating water gas boiler hydro jetting hydrojetting tankless mechanical sewage sump trenchless relining`,
  hvac: `hvac hvacr ac air airconditioning aire conditioning conditioner heat heating cool cooling furnace boiler hydronic
    ventilation refrigeration mechanical duct ductless ductwork geothermal climate fuel oil propane`,
  electrical: `electric electrical electrician wiring lighting generator solar energy power`,
  yard: `lawn lawncare landscape landscaping landscaper yard mowing mow garden gardening turf sod grounds groundskeeping
    irrigation sprinkler tree arborist stump grinding trimming hardscape hardscaping outdoor nursery weed snow plowing
    snowplowing lawnscape lawnscaping fertilization fertilizing mulching pruning`,
  pool: `pool spa swimming aquatic tub`,
  pest: `pest termite exterminator exterminating extermination bug bedbug mosquito rodent wildlife critter fumigation`,
  cleaning: `clean cleaning cleaner maid janitorial housekeeping housecleaning carpet rug upholstery steam wash washing
    pressure power powerwash powerwashing softwash window dryer vent duct
    housekeeper custodial cleanup sanitizing disinfection`,
  painting: `paint painting painter coating staining drywall sheetrock plaster plastering stucco wallpaper finishing`,
  flooring: `floor flooring hardwood carpet tile grout epoxy refinishing resurfacing reglazing`,
  masonry: `concrete cement masonry brick paving paver asphalt sealcoating driveway foundation waterproofing basement
    crawlspace drainage excavation excavating grading leveling chimney fireplace sweep tuckpointing`,
  fencing: `fence fencing gate deck decking patio pergola railing welding ironwork`,
  doors: `garage door overhead opener gate window glass glazing mirror screen blind shutter awning`,
  security: `lock locksmith locksmithing key security alarm surveillance fire`,
  hauling: `junk hauling haul dumpster trash waste disposal demolition cleanout moving mover storage hauler
    carting recycling relocation packing trucking delivery`,
  interior: `kitchen bath bathroom cabinet cabinetry countertop granite marble carpentry woodwork woodworking millwork
    framing interior closet`,
  insulation: `insulation spray foam attic weatherization energy`,
  damage: `water fire damage flood mold smoke remediation mitigation abatement asbestos radon environmental`,
  appliance: `appliance refrigerator washer dryer`,
  wells: `pump drilling water softener filtration`,
  inspection: `inspection inspector`,
};

/** Work that goes with any trade. */
export const GENERAL_WORK_WORDS = `construction contracting contractor builder building build remodel
  remodeling remodeler renovation restoration improvement handyman handymen maintenance repair replacement installation
  install installer removal treatment protection control care design consulting consultant`;
