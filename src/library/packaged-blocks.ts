/** The custom blocks that come with the plugin. A browser has no folder to read them from. */
import event from '../../blocks/broadsheet-event/block.json';
import eventTemplate from '../../blocks/broadsheet-event/template.liquid';
import product from '../../blocks/broadsheet-product/block.json';
import productTemplate from '../../blocks/broadsheet-product/template.liquid';
import testimonial from '../../blocks/broadsheet-testimonial/block.json';
import testimonialTemplate from '../../blocks/broadsheet-testimonial/template.liquid';
import { checkDefinition } from '../declarative/definition';

export const PACKAGED_BLOCKS = [
	{ ...event, template: eventTemplate },
	{ ...product, template: productTemplate },
	{ ...testimonial, template: testimonialTemplate },
].map( checkDefinition );
